package io.seidel.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Problem;
import io.seidel.solve.Certificate;
import io.seidel.solve.Residuals;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Both renderings of results that are given rather than solved for. */
class ResultTest {
    private static final int SIZE = 10;

    private record Given(
            Status status,
            Optional<Certificate> certificate,
            Problem problem,
            double objective,
            double[] x,
            double[] y,
            double[] z,
            Residuals residuals,
            int iterations,
            double seconds,
            String method,
            String kernels,
            List<String> warnings)
            implements Solution {}

    @Test
    void infeasibleShowsTheConflictInPlaceOfAPoint() {
        double[] z = new double[SIZE];
        z[1] = 1;
        Result result = result(Status.INFEASIBLE, Optional.of(new Certificate.Infeasible(new double[] {-0.5}, z)));
        assertThat(ResultJson.of(result)).contains("\"certificate\":{\"y\":[-0.5],\"z\":[0.0,1.0,0.0,");
        assertThat(ResultSummary.of(result))
                .containsSubsequence("infeasible", "constraints in conflict", "row  -0.5", "bounds in", "b  1\n")
                .doesNotContain("objective");
    }

    @Test
    void unboundedShowsTheDirection() {
        double[] direction = new double[SIZE];
        direction[0] = -1;
        Result result = result(Status.UNBOUNDED, Optional.of(new Certificate.Unbounded(direction)));
        assertThat(ResultJson.of(result)).contains("\"certificate\":{\"x\":[-1.0,0.0,");
        assertThat(ResultSummary.of(result)).endsWith("direction of improvement (largest 1 of 10)\n    a  -1\n");
    }

    @Test
    void aLongResultIsCutShortForAPersonOnly() {
        Result result = result(Status.DIVERGED, Optional.empty());
        assertThat(ResultJson.of(result))
                .contains("\"gap\":null", "\"details\":{\"steps\":[1,2,3,4,5,6]}")
                .doesNotContain("certificate");
        assertThat(ResultSummary.of(result)).isEqualTo("""
                        model: diverged; this is the best point found
                          objective   1.5
                          method      admm
                          iterations  7
                          time        0.25 s
                          residuals   primal 0.001, dual 2e-09, gap NaN
                          steps       [1, 2, 3, 4, 5, ... 6 in all]
                          variables (largest 8 of 10)
                            c  -9
                            j  8
                            i  7
                            h  6
                            g  5
                            f  4
                            a  3
                            e  3
                        """);
    }

    private static Result result(Status status, Optional<Certificate> certificate) {
        Problem problem = Problem.builder(SIZE)
                .constraints(SparseMatrix.fromRows(new double[1][SIZE]), new double[1], new double[1])
                .variableNames(List.of("abcdefghij".split("")))
                .rowNames(List.of("row"))
                .build();
        double[] x = {3, 1, -9, 2, 3, 4, 5, 6, 7, 8};
        Residuals residuals = new Residuals(1e-3, 2e-9, Double.NaN, 1, 1, 1);
        Solution solution = new Given(
                status,
                certificate,
                problem,
                1.5,
                x,
                new double[1],
                new double[SIZE],
                residuals,
                7,
                0.25,
                "admm",
                "scalar",
                List.of());
        return new Result("model", 0, 1, solution, Map.of("steps", List.of(1, 2, 3, 4, 5, 6)), List.of());
    }
}
