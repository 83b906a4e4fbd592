package io.seidel.app.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object, plain or compressed and in any Unicode encoding, as maps, lists, strings and doubles. */
final class JsonFile {
    private JsonFile() {}

    /**
     * Fills the map key by key, so that after a failure it holds what came before. It stays empty if the file does not
     * begin with an object.
     *
     * @throws EOFException if the file is cut short
     */
    static void read(Path file, Map<String, @Nullable Object> into) throws IOException {
        try (PushbackInputStream bytes = new PushbackInputStream(Files.newInputStream(file), 2);
                EndWatch text = new EndWatch(uncompressed(bytes));
                JsonParser json = new JsonFactory().createParser(text)) {
            try {
                json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
                if (json.nextToken() == JsonToken.START_OBJECT) {
                    object(json, into);
                    if (json.nextToken() != null) {
                        throw new JsonParseException(json, "more follows the end");
                    }
                }
            } catch (JsonProcessingException e) {
                JsonLocation at = json.currentLocation();
                String fault = String.valueOf(e.getOriginalMessage());
                if (text.ended && !json.getParsingContext().inRoot()) {
                    throw new EOFException();
                }
                throw new IOException(
                        "bad JSON at line " + at.getLineNr() + ", column " + at.getColumnNr() + ": "
                                + fault.split(": | \\(for ", 2)[0],
                        e);
            }
        }
    }

    private static InputStream uncompressed(PushbackInputStream bytes) throws IOException {
        byte[] head = bytes.readNBytes(2);
        bytes.unread(head);
        boolean gzip = head.length == 2 && ((head[0] & 0xff) | (head[1] & 0xff) << 8) == GZIPInputStream.GZIP_MAGIC;
        return gzip ? new GZIPInputStream(bytes) : bytes;
    }

    private static Map<String, @Nullable Object> object(JsonParser json, Map<String, @Nullable Object> into)
            throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            into.put(key, value(json));
        }
        return into;
    }

    private static List<@Nullable Object> array(JsonParser json) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(json));
        }
        return items;
    }

    private static @Nullable Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> object(json, new HashMap<>());
            case START_ARRAY -> array(json);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.getText();
        };
    }

    /** Jackson reports the end of a cut file in several ways, some of them like any other bad character. */
    private static final class EndWatch extends FilterInputStream {
        private boolean ended;

        EndWatch(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            ended |= count < 0;
            return count;
        }
    }
}
