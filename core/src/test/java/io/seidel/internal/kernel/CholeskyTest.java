package io.seidel.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleLUDecomposition;
import io.seidel.linalg.Kernels;
import java.util.Random;

class CholeskyTest {
    private static final int[] ORDERS = {1, 2, 3, 7, 8, 9, 16, 23, 24, 25, 26, 47, 49, 73, 130, 397};

    private final Random random = new Random(2);

    @OnEveryKernel
    void theFactorTimesItsTransposeIsTheMatrix(Kernels kernels) {
        for (int n : ORDERS) {
            Padded before = Padded.positiveDefinite(n, random);
            Padded a = before.copy();
            assertThat(factor(kernels, a)).isTrue();

            DoubleMatrix2D l = a.colt(true);
            a.assertBecame(l, 0, true, before);
            before.assertBecame(l.zMult(l.viewDice(), null), 32 * Math.ulp(n + 1.0), true, before);
        }
    }

    @OnEveryKernel
    void solvesAgreeWithLu(Kernels kernels) {
        for (int n : ORDERS) {
            Padded l = Padded.positiveDefinite(n, random);
            for (boolean transposed : new boolean[] {false, true}) {
                Padded b = Padded.random(n, 1, random);
                Padded x = b.copy();
                kernels.solveTriangular(transposed, n, l.data(), l.at(), l.stride(), x.data(), x.at());

                DoubleMatrix2D matrix = transposed ? l.colt(true).viewDice().copy() : l.colt(true);
                x.assertBecame(new DenseDoubleLUDecomposition(matrix).solve(b.colt()), 1e-14 / n, false, b);
            }
        }
    }

    @OnEveryKernel
    void orderZeroIsAccepted(Kernels kernels) {
        double[] lone = {-1};
        assertThat(kernels.cholesky(0, lone, 0, 0)).isTrue();
        kernels.solveTriangular(false, 0, lone, 0, 0, lone, 0);
        kernels.solveTriangular(true, 0, lone, 0, 0, lone, 0);
        assertThat(lone).containsExactly(-1);
    }

    @OnEveryKernel
    void aSingularMatrixIsRefused(Kernels kernels) {
        assertThat(kernels.cholesky(2, new double[] {4, 2, 2, 1}, 0, 2)).isFalse();
    }

    @OnEveryKernel
    void indefiniteAndNanEntriesAreRefusedWhereverTheyLie(Kernels kernels) {
        int n = 101;
        for (int[] entry : new int[][] {{0, 0}, {1, 0}, {30, 30}, {60, 5}, {100, 0}, {100, 99}, {100, 100}}) {
            for (double bad : new double[] {-3 * n, Double.NaN, Double.NEGATIVE_INFINITY}) {
                Padded a = Padded.positiveDefinite(n, random);
                a.set(entry[0], entry[1], bad);
                assertThat(factor(kernels, a))
                        .as("%s at (%d, %d)", bad, entry[0], entry[1])
                        .isFalse();
            }
        }
        assertThat(factor(kernels, Padded.positiveDefinite(n, random)))
                .as("no NaN lingers in scratch")
                .isTrue();
    }

    private static boolean factor(Kernels kernels, Padded a) {
        return kernels.cholesky(a.rows(), a.data(), a.at(), a.stride());
    }
}
