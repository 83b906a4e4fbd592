package io.seidel.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.analysis.Convergence;
import io.seidel.analysis.Verdict;
import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.solve.Settings;
import io.seidel.solve.Status;
import io.seidel.spi.Context;
import io.seidel.spi.Ordering;
import io.seidel.spi.OrderingPlugin;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analysis on cases whose answer theory gives, and on pipelines that it must refuse. */
class AnalysisTest {
    private static final String PLAIN = " penalty=1 scaling=none";
    private static final double[][] COUNTEREXAMPLE = {{1, 1, 1}, {1, 1, 2}, {1, 2, 2}};

    private static Problem.Builder system(double[]... a) {
        double[] b =
                Arrays.stream(a).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
        int[] ones = new int[a[0].length];
        Arrays.fill(ones, 1);
        return Problem.builder(ones.length)
                .constraints(SparseMatrix.fromRows(a), b, b)
                .blockSizes(ones);
    }

    private static Convergence analyse(Problem.Builder problem, String method) {
        return Solves.SEIDEL.analyze(problem.build(), Solves.pipeline(method), Settings.defaults());
    }

    /** Analyses ADMM on the counterexample with an ordering that Seidel has never seen. */
    private static Convergence withOrdering(Function<Context, Ordering> ordering) {
        OrderingPlugin plugin = new OrderingPlugin() {
            @Override
            public String name() {
                return "foreign";
            }

            @Override
            public String summary() {
                return "A stranger's ordering.";
            }

            @Override
            public Ordering create(Options options, Context context) {
                return ordering.apply(context);
            }
        };
        try (Seidel seidel = Seidel.create(new SeidelModule().addPlugin(plugin))) {
            Pipeline pipeline = Solves.pipeline("admm inner.ordering=foreign" + PLAIN);
            return seidel.analyze(system(COUNTEREXAMPLE).build(), pipeline, Settings.defaults());
        }
    }

    @Test
    void listsEveryOutcomeOfARandomOrder() {
        Convergence found = analyse(system(COUNTEREXAMPLE), "rp-admm" + PLAIN);
        assertThat(found.exact()).isTrue();
        assertThat(found.outcomes()).isEqualTo(6);
        assertThat(found.meanRadius()).isCloseTo(0.9756, within(5e-5));
        assertThat(found.secondMomentRadius().orElseThrow()).isCloseTo(0.9684, within(5e-5));
        assertThat(found.verdict()).isEqualTo(Verdict.CONVERGES);
    }

    @Test
    void findsTheEigenvaluesInYesLecture() {
        Convergence found = analyse(system(COUNTEREXAMPLE), "admm" + PLAIN);
        assertThat(found.verdict()).isEqualTo(Verdict.DIVERGES);
        assertThat(found.eigenvalues().get(0).real()).isCloseTo(0.9836, within(5e-5));
        assertThat(Math.abs(found.eigenvalues().get(2).imaginary())).isCloseTo(0.2310, within(5e-5));
    }

    @Test
    void aStrangersOrderingNeedsNoExtraCode() {
        Convergence found = withOrdering(context -> sweep -> new int[] {0, 1, 2, 1, 0});
        assertThat(found.meanRadius()).isCloseTo(0.9807, within(5e-5));
    }

    @Test
    void realValuedDrawsAreSampledAndMarkedSo() {
        Convergence found = withOrdering(context -> sweep -> {
            double[] keys =
                    DoubleStream.generate(context.random()::uniform).limit(3).toArray();
            return IntStream.range(0, 3)
                    .boxed()
                    .sorted(Comparator.comparing(k -> keys[k]))
                    .mapToInt(k -> k)
                    .toArray();
        });
        assertThat(found.exact()).isFalse();
        assertThat(found.explanation()).contains("sampled");
        assertThat(found.meanRadius()).isCloseTo(0.9756, within(3e-3));
        assertThat(found.secondMomentRadius().orElseThrow()).isCloseTo(0.9684, within(5e-3));
    }

    @Test
    void aSkippedBlockIsNotMistakenForASolutionSet() {
        Convergence found = withOrdering(context -> sweep -> new int[] {0, 1});
        assertThat(found.verdict()).isNotEqualTo(Verdict.CONVERGES);
        assertThat(found.meanRadius()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aGreedyOrderingIsFoundOutAndNamed() {
        assertThatThrownBy(() -> withOrdering(context -> sweep ->
                        sweep.gradientNorm(0) > sweep.gradientNorm(1) ? new int[] {0, 1, 2} : new int[] {1, 0, 2}))
                .hasMessageContaining("not linear")
                .hasMessageContaining("The cause is 'foreign': set inner.ordering");
    }

    @Test
    void anOrderingWithMemoryIsFoundOut() {
        assertThatThrownBy(() -> withOrdering(context -> {
                    AtomicInteger calls = new AtomicInteger();
                    return sweep -> calls.incrementAndGet() % 2 == 0 ? new int[] {0, 1, 2} : new int[] {2, 1, 0};
                }))
                .hasMessageContaining("depends on earlier steps");
    }

    @ParameterizedTest
    @CsvSource({
        "admm, set penalty to a number",
        "ialm-sor penalty=1, set inner.sweeps to a number",
        "ialm-cg penalty=1, set inner.linear to ldl",
        "admm penalty=1 correction=anderson, set correction to none"
    })
    void saysWhatToChange(String method, String advice) {
        assertThatThrownBy(() -> analyse(system(COUNTEREXAMPLE), method))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void onlyActiveBoundsAreRefused() {
        assertThat(analyse(system(COUNTEREXAMPLE).bounds(0, 5), "s-admm" + PLAIN)
                        .explanation())
                .contains("No bound is active");
        assertThatThrownBy(() -> analyse(system(COUNTEREXAMPLE).bounds(2, 5), "s-admm" + PLAIN))
                .hasMessageContaining("bounds of variable 'x1' are active");
    }

    @Test
    void eigenvalueOneAlongTheSolutionSetStillConverges() {
        // Two free directions in x and, with the repeated row, one in y.
        double[][] a = {{1, 2, 0, 1}, {0, 1, 1, 3}, {1, 2, 0, 1}};
        Convergence found = analyse(system(a), "rp-admm" + PLAIN);
        assertThat(found.solutionSetDimension()).isEqualTo(3);
        assertThat(found.verdict()).isEqualTo(Verdict.CONVERGES);
        assertThat(Solves.solve(system(a).build(), "rp-admm" + PLAIN).status()).isEqualTo(Status.SOLVED);
    }

    @Test
    void aProblemWithoutSolutionOrTooLargeIsRefused() {
        Problem.Builder unbounded = system(new double[] {1, 1}).linear(1, 0);
        assertThatThrownBy(() -> analyse(unbounded, "admm" + PLAIN)).hasMessageContaining("infeasible or unbounded");
        assertThatThrownBy(() -> analyse(Problem.builder(601), "bcd")).hasMessageContaining("1 to 600");
    }

    @Test
    void gradientDescentHasTheTextbookRate() {
        // AᵀA = diag(1, 4), so the rate is 1 − 1/4.
        assertThat(analyse(system(new double[][] {{1, 0}, {0, 2}}), "gradient-descent scaling=none")
                        .meanRadius())
                .isCloseTo(0.75, within(1e-9));
    }
}
