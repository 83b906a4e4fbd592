package io.seidel.problems.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.problems.TestRequest;
import io.seidel.spi.ProblemPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PapersProblemsTest {
    private static Problem load(ProblemPlugin plugin, Path file, Map<String, String> values) throws IOException {
        Options options = Options.defaults();
        for (Option<?> option : plugin.options()) {
            options = values.containsKey(option.name()) ? options.with(option, values.get(option.name())) : options;
        }
        return plugin.load(new TestRequest(file, options)).problem(0);
    }

    private static Problem generate(ProblemPlugin plugin, Map<String, String> values) throws IOException {
        return load(plugin, Path.of(""), values);
    }

    private static SparseMatrix random(String family, int n, int seed) throws IOException {
        return generate(new RandomMatrixPlugin(), Map.of("family", family, "n", "" + n, "seed", "" + seed))
                .matrix();
    }

    @Test
    void theDefaultStaircaseIsTheCounterexample() throws IOException {
        Problem problem = generate(new StaircasePlugin(), Map.of());
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.fromRows(new double[][] {{1, 1, 1}, {1, 1, 2}, {1, 2, 2}}));
        assertThat(problem.rowLower()).containsExactly(3, 4, 5).isEqualTo(problem.rowUpper());
        assertThat(problem.blockSizes()).containsExactly(1, 1, 1);
        assertThat(problem.lower()).containsOnly(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({"gaussian, 0, 1", "uniform, 0.5, 0.3333", "log-normal, 1.6487, 7.389"})
    void entriesHaveTheirFamilysMoments(String family, double mean, double meanSquare) throws IOException {
        SparseMatrix a = random(family, 300, 1);
        double[] entries = IntStream.range(0, a.entries()).mapToDouble(a::value).toArray();
        assertThat(Arrays.stream(entries).sum() / entries.length).isCloseTo(mean, within(0.03));
        assertThat(Vectors.dot(entries, entries) / entries.length).isCloseTo(meanSquare, withinPercentage(10));
    }

    @Test
    void aHankelRowIsTheOneAboveRotatedLeft() throws IOException {
        SparseMatrix a = random("hankel", 4, 1);
        for (int k = 0; k < 12; k++) {
            assertThat(a.get(k / 4 + 1, k % 4))
                    .isEqualTo(a.get(k / 4, (k + 1) % 4))
                    .isNotEqualTo(a.get(k / 4, k % 4));
        }
    }

    /** Unmixed, the first draws of consecutive seeds all lie within a few hundredths of each other. */
    @Test
    void consecutiveSeedsAreUncorrelated() throws IOException {
        double covariance = 0;
        for (int seed = 1; seed <= 1000; seed++) {
            covariance += (random("uniform", 1, seed).get(0, 0) - 0.5)
                    * (random("uniform", 1, seed + 1).get(0, 0) - 0.5)
                    / 1000;
        }
        assertThat(12 * covariance).isCloseTo(0, within(0.1));
    }

    /** The constant is the first output of SplitMix64 from the state 0. */
    @Test
    void streamsAreFixedByPublishedAlgorithms() {
        assertThat(Seeds.stream(1).nextLong()).isEqualTo(new Random(0xe220a8397b1dcdafL).nextLong());
    }

    @Test
    void theKernelUsesTheDistanceAndNotItsSquare(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("points"), "1 1:3 3:1\n-1 2:4 3:1\n");
        Problem problem = load(new KernelPlugin(), file, Map.of("h", "2"));
        assertThat(problem.hessian().get(0, 1)).isCloseTo(Math.exp(-5 / 4.), within(1e-15));
        assertThat(problem.hessian().diagonal()).containsExactly(1, 1);
        assertThat(problem.blockSizes()).containsExactly(1, 1);
        assertThat(load(new KernelPlugin(), file, Map.of("seed", "2")).linear()).isNotEqualTo(problem.linear());
    }

    @Test
    void aKernelTooLargeToHoldIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("many"), "1\n".repeat(50_000));
        assertThatThrownBy(() -> load(new KernelPlugin(), file, Map.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("many: a kernel of 50000 examples is too large");
    }
}
