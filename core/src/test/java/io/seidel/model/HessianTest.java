package io.seidel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.internal.kernel.KernelLoader;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HessianTest {
    /** diag(1, 2, 3) plus the outer product of (1, 2, 0). */
    private static final double[][] H = {{2, 2, 0}, {2, 6, 0}, {0, 0, 3}};

    private final Kernels kernels = KernelLoader.scalar();

    static Stream<Hessian> storages() {
        SparseMatrix upper = SparseMatrix.fromRows(new double[][] {{2, 2, 0}, {0, 6, 0}, {0, 0, 3}});
        return Stream.of(
                Hessian.sparse(SparseMatrix.fromRows(H)),
                Hessian.upperTriangle(upper),
                Hessian.lowerTriangle(upper.transpose()),
                Hessian.dense(H),
                Hessian.lowRank(new double[] {1, 2, 3}, SparseMatrix.fromRows(new double[] {1, 2, 0})),
                Hessian.onDemand(3, (i, j) -> H[i][j]));
    }

    @ParameterizedTest
    @MethodSource("storages")
    void everyStorageIsTheSameMatrix(Hessian hessian) {
        double[] out = new double[3];
        hessian.multiply(new double[] {1, -1, 2}, out, kernels);
        assertThat(out).containsExactly(0, -4, 6);
        assertThat(hessian.diagonal()).containsExactly(2, 6, 3);
        hessian.gather(1, new int[] {1, 0}, out, 1);
        assertThat(out).endsWith(6, 2);
        assertThat(hessian.scaled(4, new double[] {1, 0.5, 1}).get(0, 1)).isEqualTo(4);
    }

    @ParameterizedTest
    @MethodSource("storages")
    void runningProductFollowsOnlyTheNamedVariables(Hessian hessian) {
        RunningProduct product = hessian.scaled(4, new double[] {1, 2, 1}).runningProduct(kernels);
        product.follow(new double[] {1, 0, 1});
        product.follow(new int[] {1}, new double[] {9, 1, 9});
        assertThat(IntStream.range(0, 3).mapToDouble(product::get).toArray()).containsExactly(24, 112, 12);
        product.refresh();
        assertThat(product.get(1)).isEqualTo(112);
    }

    @Test
    void neverCutsOrMirrorsInSilence() {
        SparseMatrix triangle = SparseMatrix.fromRows(new double[][] {{1, 1}, {0, 1}});
        assertThatThrownBy(() -> Hessian.sparse(triangle)).hasMessageContaining("not symmetric: entry (0, 1)");
        assertThatThrownBy(() -> Hessian.upperTriangle(SparseMatrix.fromRows(H)))
                .hasMessageContaining("(1, 0)");
        assertThatThrownBy(() -> Hessian.dense(new double[][] {{1, 1}, {0, 1}})).hasMessageContaining("not symmetric");
        assertThatThrownBy(() -> Hessian.dense(new double[] {Double.NaN})).hasMessageContaining("(0, 0) of H is NaN");
    }
}
