package io.seidel.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import io.seidel.linalg.Kernels;
import java.util.Random;

class ProductsTest {
    private static final int[] LENGTHS = {0, 1, 2, 3, 4, 5, 7, 13, 24, 31, 32, 33, 63, 64, 65, 127, 259};
    private static final double ALPHA = -0.75;

    private final Random random = new Random(1);

    @OnEveryKernel
    void dotAndAxpy(Kernels kernels) {
        for (int n = 0; n < 200; n++) {
            Padded x = Padded.random(n, 1, random);
            Padded y = Padded.random(n, 1, random);
            assertThat(kernels.dot(n, x.data(), x.at(), y.data(), y.at()))
                    .isCloseTo(x.colt().viewColumn(0).zDotProduct(y.colt().viewColumn(0)), within(tolerance(n)));

            Padded before = y.copy();
            kernels.axpy(n, ALPHA, x.data(), x.at(), y.data(), y.at());
            y.assertBecame(before.colt().assign(x.colt(), (yi, xi) -> yi + ALPHA * xi), tolerance(1), false, before);
        }
    }

    @OnEveryKernel
    void matrixVectorProducts(Kernels kernels) {
        for (int m : LENGTHS) {
            for (int n : LENGTHS) {
                checkMatrixVector(kernels, m, n);
            }
        }
        checkMatrixVector(kernels, 1031, 523);
        checkMatrixVector(kernels, 140_001, 5);
        checkMatrixVector(kernels, 5, 90_001);
    }

    private void checkMatrixVector(Kernels kernels, int m, int n) {
        Padded a = Padded.random(m, n, random);
        Padded x = Padded.random(n, 1, random);
        Padded y = Padded.random(m, 1, random);
        Padded oldY = y.copy();
        kernels.addProduct(m, n, ALPHA, a.data(), a.at(), a.stride(), x.data(), x.at(), y.data(), y.at());
        y.assertBecame(plusProduct(oldY, a.colt(), x.colt()), tolerance(n), false, oldY);

        Padded oldX = x.copy();
        kernels.addTransposedProduct(m, n, ALPHA, a.data(), a.at(), a.stride(), oldY.data(), y.at(), x.data(), x.at());
        x.assertBecame(plusProduct(oldX, a.colt().viewDice(), oldY.colt()), tolerance(m), false, oldX);
    }

    @OnEveryKernel
    void columnsWithAZeroMultiplierAreNotRead(Kernels kernels) {
        for (int n : new int[] {1, 6, 11, 17, 23, 1500}) {
            Padded a = Padded.random(601, n, random);
            Padded x = Padded.random(n, 1, random);
            DoubleMatrix2D clean = a.colt();
            for (int j = 0; j < n; j++) {
                if (random.nextBoolean()) {
                    x.set(j, 0, 0);
                    a.set(random.nextInt(601), j, Double.NaN);
                }
            }
            Padded y = Padded.random(601, 1, random);
            Padded before = y.copy();
            kernels.addProduct(601, n, ALPHA, a.data(), a.at(), a.stride(), x.data(), x.at(), y.data(), y.at());
            y.assertBecame(plusProduct(before, clean, x.colt()), tolerance(n), false, before);
        }
    }

    @OnEveryKernel
    void smallRankUpdates(Kernels kernels) {
        for (int m : new int[] {0, 1, 2, 5, 11, 12, 13, 24, 25, 49}) {
            for (int n : new int[] {0, 1, 3, 4, 5, 14, 27}) {
                for (int k : new int[] {0, 1, 4, 5, 19}) {
                    checkRankUpdate(kernels, m, n, k);
                }
            }
        }
    }

    @OnEveryKernel
    void rankUpdatesAcrossBlockBoundaries(Kernels kernels) {
        int[][] shapes = {{251, 131, 259}, {121, 250, 70}, {7, 2051, 150}, {2063, 2053, 1}, {1501, 2, 300}, {5, 6, 777}
        };
        for (int[] shape : shapes) {
            checkRankUpdate(kernels, shape[0], shape[1], shape[2]);
        }
    }

    private void checkRankUpdate(Kernels kernels, int m, int n, int k) {
        Padded a = Padded.random(m, k, random);
        Padded b = Padded.random(n, k, random);
        Padded before = Padded.random(m, n, random);
        DoubleMatrix2D expected = plusProduct(before, a.colt(), b.colt().viewDice());
        for (boolean lower : new boolean[] {false, true}) {
            Padded c = before.copy();
            kernels.rankUpdate(
                    lower,
                    m,
                    n,
                    k,
                    ALPHA,
                    a.data(),
                    a.at(),
                    a.stride(),
                    b.data(),
                    b.at(),
                    b.stride(),
                    c.data(),
                    c.at(),
                    c.stride());
            c.assertBecame(expected, tolerance(k), lower, before);
        }
    }

    private static DoubleMatrix2D plusProduct(Padded c, DoubleMatrix2D a, DoubleMatrix2D b) {
        return a.size() == 0 || b.size() == 0 ? c.colt() : a.zMult(b, c.colt(), ALPHA, 1, false, false);
    }

    /** Rounding in a sum of this many terms of either sign, each below 1. */
    private static double tolerance(int terms) {
        return 4 * (terms + 1) * Math.ulp(1.0);
    }
}
