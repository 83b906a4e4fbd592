package io.seidel.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "0.99996, 1",
        "1200, 1200",
        "0.00012345, 0.000123",
        "-1.26e-9, -1.26e-09",
        "1e300, 1e+300",
        "NaN, NaN"
    })
    void roundsToThreeDigits(double value, String text) {
        assertThat(Digits.of(value, 3)).isEqualTo(text);
    }
}
