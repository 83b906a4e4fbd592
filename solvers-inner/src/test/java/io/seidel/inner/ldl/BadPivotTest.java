package io.seidel.inner.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.seidel.internal.kernel.KernelLoader;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BadPivotTest {
    private final Workers workers = new RacingWorkers(2);
    private final Kernels kernels = KernelLoader.scalar();

    @ParameterizedTest
    @EnumSource
    void aCancelledPivotBecomesTheRoundingErrorOfItsTerms(Engine engine) {
        // K = s·11ᵀ has the pivots s, 0, 0, ... The last becomes εs, and the last entry of K⁻¹ is its reciprocal.
        for (int n : new int[] {2, 300}) {
            for (double s : new double[] {0x1p-100, 1, -1, 0x1p100}) {
                TestMatrix k = dense(n, s > 0 ? n : 0);
                Arrays.fill(k.values(), s);
                SparseLdl ldl = engine.analyse(k, workers);
                assertThat(ldl.factor(k.values(), kernels, workers)).isEqualTo(n - 1);
                double[] x = new double[n];
                x[n - 1] = 1;
                ldl.solve(x, kernels, workers);
                assertThat(x[n - 1]).isCloseTo(1 / (Math.ulp(1.0) * s), withinPercentage(1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void tinyAndHugePivotsOfTheRightSignStay(Engine engine) {
        TestMatrix k = TestMatrix.arrow(4, 0).with(1e-200, 1e200, -1e-200, -1e200);
        SparseLdl ldl = engine.analyse(k, workers);
        assertThat(ldl.factor(k.values(), kernels, workers)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void countsEachKindOfBadPivotAndSparesTheRest(Engine engine) {
        TestMatrix k = TestMatrix.arrow(6, 0).with(2, -4, 0, Double.NaN, Double.NEGATIVE_INFINITY, 8);
        SparseLdl ldl = engine.analyse(k, workers);
        assertThat(ldl.factor(k.values(), kernels, workers)).isEqualTo(5);
        double[] x = {1, 1, 0, 0, 0, 1};
        ldl.solve(x, kernels, workers);
        assertThat(Arrays.stream(x).map(value -> value + 0.0).toArray()).containsExactly(0.5, 0.25, 0, 0, 0, -0.125);
    }

    @ParameterizedTest
    @EnumSource
    void tellsDefiniteFromIndefinite(Engine engine) {
        // The path's matrix tridiag(-1, d, -1) is definite exactly when d > 2 cos(π / (n + 1)).
        int n = 100;
        TestMatrix path = TestMatrix.of("path", n, n, sink -> {
            for (int v = 1; v < n; v++) {
                sink.add(v - 1, v);
            }
        });
        SparseLdl ldl = engine.analyse(path, workers);
        for (double margin : new double[] {-1e-9, 1e-9}) {
            Arrays.fill(path.values(), -1);
            for (int j = 0; j < n; j++) {
                path.values()[path.diagonal(j)] = 2 * Math.cos(Math.PI / (n + 1)) + margin;
            }
            assertThat(ldl.factor(path.values(), kernels, workers) == 0).isEqualTo(margin > 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void nonFiniteEntriesNeitherReachTheSolutionNorOutliveTheirFactor(Engine engine) {
        TestMatrix k = TestMatrix.grid(12, 12, 12);
        SparseLdl ldl = engine.analyse(k, workers);
        for (double poison : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            double[] values = k.values().clone();
            values[k.diagonal(500) - 1] = poison;
            assertThat(ldl.factor(values, kernels, workers)).isPositive();
            double[] x = k.rightHandSide();
            ldl.solve(x, kernels, workers);
            assertThat(Arrays.stream(x)).allMatch(Double::isFinite);

            assertThat(ldl.factor(k.values(), kernels, workers)).isZero();
            x = k.rightHandSide();
            ldl.solve(x, kernels, workers);
            assertThat(k.backwardError(x, k.rightHandSide())).isLessThan(1e-12);
        }
    }

    private static TestMatrix dense(int n, int positive) {
        TestMatrix full = TestMatrix.arrow(n, n);
        return new TestMatrix("dense", n, positive, full.starts(), full.rows(), full.values());
    }
}
