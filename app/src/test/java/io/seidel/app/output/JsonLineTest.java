package io.seidel.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.app.Json;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonLineTest {
    @Test
    void numbersReadBackExactly() {
        double[] numbers = new Random(1)
                .longs(10_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        assertThat(Json.parse(JsonLine.of(Map.of("x", numbers))).numbers("x")).isEqualTo(numbers);
    }

    @Test
    void whatIsNotFiniteIsNull() {
        Object values = List.of(Double.NaN, Float.NEGATIVE_INFINITY, new double[] {Double.POSITIVE_INFINITY}, 3, true);
        assertThat(JsonLine.of(values)).isEqualTo("[null,null,[null],3,true]\n");
    }

    @Test
    void textStaysTextAndCannotSteerATerminal() {
        String text = "\"\\é😀\n\033\u007f\u009b\u202e";
        String line = JsonLine.of(Map.of(text, text));
        assertThat(Json.parse(line).get(text)).isEqualTo(text);
        assertThat(line).hasLineCount(1).contains("é😀").doesNotContain("\033", "\u007f", "\u009b", "\u202e");
    }
}
