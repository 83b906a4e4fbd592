package io.seidel.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One line of strict JSON, read back. Every number is a double. */
public record Json(Map<String, Object> fields) {
    public static Json parse(String line) {
        try (JsonParser parser = new JsonFactory().createParser(line)) {
            assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
            Json json = (Json) read(parser);
            assertThat(parser.nextToken()).isNull();
            return json;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Object get(String key) {
        assertThat(fields).containsKey(key);
        return fields.get(key);
    }

    public double number(String key) {
        return (Double) get(key);
    }

    public double[] numbers(String key) {
        return list(key).stream().mapToDouble(Double.class::cast).toArray();
    }

    public List<Object> list(String key) {
        return new ArrayList<>((List<?>) get(key));
    }

    public Json object(String key) {
        return (Json) get(key);
    }

    private static Object read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> fields = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = parser.currentName();
                    parser.nextToken();
                    fields.put(key, read(parser));
                }
                yield new Json(fields);
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                yield items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.parseDouble(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }
}
