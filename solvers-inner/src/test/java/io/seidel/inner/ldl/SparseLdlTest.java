package io.seidel.inner.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.linalg.Workers;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SparseLdlTest {
    static List<TestMatrix> matrices() {
        return List.of(
                TestMatrix.arrow(0, 0),
                TestMatrix.arrow(1, 0),
                TestMatrix.arrow(2, 2),
                TestMatrix.arrow(3, 1),
                TestMatrix.arrow(9, 0),
                TestMatrix.arrow(200, 3),
                TestMatrix.arrow(70, 70),
                TestMatrix.grid(12, 13, 1),
                TestMatrix.random(150, 90, 400, 1));
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void agreesWithDenseLu(TestMatrix k) {
        Workers workers = Workers.serial();
        SparseLdl ldl = SparseLdl.analyse(k.order(), k.starts(), k.rows(), k.positive(), workers);
        assertThat(ldl.factor(k.values(), null, workers)).isZero();
        double[] x = k.rightHandSide();
        ldl.solve(x, null, workers);
        assertThat(k.backwardError(x, k.rightHandSide())).isLessThan(1e-13);
        if (k.order() > 0) {
            assertThat(x).containsExactly(k.solveByDenseLu(k.rightHandSide()), within(1e-11));
        }
    }
}
