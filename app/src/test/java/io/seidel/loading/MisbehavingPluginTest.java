package io.seidel.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.Seidel;
import io.seidel.error.PluginException;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin that goes wrong in a solve ends that solve, with its name, and no other. */
class MisbehavingPluginTest extends InFolder {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            throw new IllegalStateException("boom");              | IllegalStateException: boom
            throw new Error("boom");                              | Error: boom
            return null;                                          | NullPointerException
            return new int[] {0, 2};                              | asked for block 2
            return new int[] {-1};                                | asked for block -1
            new lib.Gone(); return null;                          | the class lib.Gone is missing; put
            new io.seidel.spi.Future(); return null;              | io.seidel.spi.Future is missing; it may
            return io.seidel.linalg.Vectors.future();             | newer Seidel
            """)
    void anOrdering(String order, String words) throws IOException {
        TestJar.ordering("mine", "", order)
                .source("lib.Gone", "public class Gone {}")
                .source("io.seidel.spi.Future", "public class Future {}")
                .source("io.seidel.linalg.Vectors", "public class Vectors { public static native int[] future(); }")
                .compiled(folder)
                .without("lib/")
                .without("io/")
                .writeTo(folder.resolve("bad.jar"));
        assertEnds("the ordering plugin 'mine' (bad.jar)", words);
    }

    @Test
    void aRefusalThatThrowsInsideAnotherPlugin() throws IOException {
        String members =
                "public Optional<String> refusal(io.seidel.model.Problem p, Options o) { throw new Error(\"boom\"); }";
        install(TestJar.ordering("mine", members, TestJar.IN_ORDER), "bad.jar");
        assertEnds("bad.jar", "boom");
    }

    @Test
    void aCorrectionThatReturnsNaN() throws IOException {
        String create =
                "public Correction create(Options o, Context c) { return (step, next) -> next.y()[0] = Double.NaN; }";
        install(TestJar.plugin("Correction", "mine", create), "bad.jar");
        try (Seidel seidel = load()) {
            Solution solution = solve(seidel, "correction", "mine");
            assertThat(solution.status()).isEqualTo(Status.NUMERICAL_ERROR);
            assertThat(solution.warnings()).anyMatch(warning -> warning.contains("'mine' (bad.jar) returned NaN"));
        }
    }

    private void assertEnds(String... words) {
        try (Seidel seidel = load()) {
            assertThatThrownBy(() -> solve(seidel, "inner.ordering", "mine"))
                    .isInstanceOf(PluginException.class)
                    .hasMessageContainingAll(words);
            assertThat(solve(seidel, "inner.ordering", "cyclic").status()).isEqualTo(Status.SOLVED);
        }
    }
}
