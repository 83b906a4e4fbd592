package io.seidel.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Public data, against answers from coordinate descent and from LIBSVM. */
class LearningReferencesTest {
    @Test
    void lassoOnHeart() {
        Fit fit = Fit.of("lasso", file("heart_scale"), "lambda=0.05");
        assertThat(fit.solution().objective()).isCloseTo(0.31274125, within(1e-8));
        assertThat(fit.number("nonZeros")).isEqualTo(9);
    }

    @Test
    void elasticNetOnAdult() {
        Fit fit = Fit.of("lasso", file("a9a-train.libsvm.gz"), "lambda=0.005", "l1-ratio=0.5");
        assertThat(fit.solution().objective()).isCloseTo(0.23912209, within(1e-8));
        assertThat(fit.number("nonZeros")).isEqualTo(45);
    }

    @Test
    void svmOnHeart() {
        Fit fit = Fit.of("svm", file("heart_scale"), "gamma=0.1");
        assertThat(fit.solution().objective()).isCloseTo(-98.177311, within(1e-6));
        assertThat(fit.number("trainAccuracy")).isEqualTo(235 / 270.0);
    }

    @Test
    void svmOnAdult() {
        Fit fit = Fit.of("svm", file("a9a-train.libsvm.gz"), "gamma=0.05", "test=" + file("a9a-test.libsvm.gz"));
        assertThat(fit.solution().objective()).isCloseTo(-10725.85, within(0.01));
        assertThat(fit.number("testAccuracy")).isCloseTo(0.8509, within(1e-4));
    }

    private static Path file(String name) {
        String data = System.getProperty("seidel.data", "");
        assumeFalse(data.isEmpty(), "needs the public test sets");
        return Path.of(data, "libsvm", name);
    }
}
