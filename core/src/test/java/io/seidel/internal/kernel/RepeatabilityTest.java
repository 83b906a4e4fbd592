package io.seidel.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.linalg.Kernels;
import java.util.Arrays;
import java.util.Random;

class RepeatabilityTest {
    @OnEveryKernel
    void threadsAndUsedScratchLeaveTheBitsAlone(Kernels kernels) {
        int first = fingerprint(kernels, 530);
        for (int round = 0; round < 3; round++) {
            fingerprint(kernels, 150 + round);
            assertThat(fingerprint(kernels, 530)).isEqualTo(first);
        }
    }

    /** A hash of the results of every operation. */
    static int fingerprint(Kernels kernels, int n) {
        Random random = new Random(4);
        Padded matrix = Padded.positiveDefinite(n, random);
        double[] a = matrix.data();
        double[] x = random.doubles(n, -1, 1).toArray();
        double[] y = new double[3 * n];
        assertThat(kernels.cholesky(n, a, matrix.at(), matrix.stride())).isTrue();
        kernels.solveTriangular(false, n, a, matrix.at(), matrix.stride(), x, 0);
        kernels.solveTriangular(true, n, a, matrix.at(), matrix.stride(), x, 0);
        kernels.addProduct(n, n, 0.3, a, 0, n, x, 0, y, 0);
        kernels.addTransposedProduct(n, n, 0.3, a, 0, n, x, 0, y, n);
        for (int j = 0; j < n; j++) {
            y[2 * n + j] = kernels.dot(n, a, j * n, x, 0);
        }
        kernels.axpy(n, 0.7, y, 0, x, 0);
        return Arrays.deepHashCode(new double[][] {a, x, y});
    }
}
