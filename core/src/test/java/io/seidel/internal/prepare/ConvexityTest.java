package io.seidel.internal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.internal.kernel.KernelLoader;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.linalg.Workers;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.model.Sense;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexityTest {
    private static Optional<String> check(Problem.Builder problem) {
        return Convexity.check(problem.build(), false, KernelLoader.scalar(), Workers.serial());
    }

    /** I − (1 − smallest)·vvᵀ for a unit v without zeros: eigenvalues 1 and {@code smallest}, diagonal positive. */
    private static Problem.Builder withSmallestEigenvalue(String storage, double smallest) {
        int n = 40;
        double[] v = new Random(3).doubles(n, 1, 2).toArray();
        double weight = (1 - smallest) / Vectors.dot(v, v);
        double[][] h = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                h[i][j] = (i == j ? 1 : 0) - weight * (v[i] * v[j]);
            }
        }
        return Problem.builder(n)
                .hessian(
                        switch (storage) {
                            case "sparse" -> Hessian.sparse(SparseMatrix.fromRows(h));
                            case "dense" -> Hessian.dense(h);
                            default -> Hessian.onDemand(n, (i, j) -> h[i][j]);
                        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparse", "dense", "on-demand"})
    void tellsSingularFromRoundedFromNonConvex(String storage) {
        assertThat(check(withSmallestEigenvalue(storage, 0))).isEmpty();
        assertThat(check(withSmallestEigenvalue(storage, -8e-6)))
                .get()
                .asString()
                .contains("rounding");
        assertThatThrownBy(() -> check(withSmallestEigenvalue(storage, -1.2e-5)))
                .hasMessageContaining("not convex");
    }

    @Test
    void aMaximisationNeedsAConcaveObjective() {
        Problem.Builder problem = Problem.builder(1).sense(Sense.MAXIMISE);
        assertThat(check(problem.hessian(Hessian.dense(new double[] {-1})))).isEmpty();
        assertThatThrownBy(() -> check(problem.hessian(Hessian.dense(new double[] {1}))))
                .hasMessageContaining("positive eigenvalue in a maximisation");
    }

    @Test
    void theCheapCheckFindsAClearlyNegativeEigenvalue() {
        // The tridiagonal matrix (1, 1, 1) has eigenvalues from −1 to 3.
        Hessian large = Hessian.onDemand(1501, (i, j) -> Math.abs(i - j) <= 1 ? 1 : 0);
        assertThatThrownBy(() -> check(Problem.builder(1501).hessian(large))).hasMessageContaining("not convex");
    }

    @Test
    void aVouchedForProblemIsNotChecked() {
        assertThat(check(withSmallestEigenvalue("dense", -1).knownConvex())).isEmpty();
    }
}
