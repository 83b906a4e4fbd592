package io.seidel.inner.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.internal.kernel.KernelLoader;
import io.seidel.linalg.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseFactorTest {
    private static final double[] MATRIX = {4, 2, 1, 2, 5, 3, 1, 3, 6};

    @ParameterizedTest
    @CsvSource({"0, 0, 8, 9", "1, 5, 0, 7", "2, 6, 7, 0"})
    void aDroppedVariableLeavesTheFactorOfTheRest(int dropped, double first, double second, double third) {
        // Each right side is the matrix times ones, without the dropped row and column.
        DenseFactor factor = new DenseFactor();
        assertThat(factor.factor(3, lower -> Vectors.copy(MATRIX, lower), KernelLoader.scalar()))
                .isTrue();
        factor.drop(dropped);
        double[] v = {first, second, third};
        factor.solve(v, KernelLoader.scalar());
        double[] expected = {1, 1, 1};
        expected[dropped] = 0;
        assertThat(v).containsExactly(expected, within(1e-14));
    }
}
