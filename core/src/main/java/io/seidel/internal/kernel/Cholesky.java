package io.seidel.internal.kernel;

import io.seidel.linalg.Kernels;

/** Cholesky's factorisation by halving the columns, which makes nearly all of it, panel solves too, rank-k updates. */
final class Cholesky {
    /** Panels up to this width are factored one column at a time. */
    private static final int NARROW = 24;

    private Cholesky() {}

    /** Factors the leading n × n block of an m × n panel and solves for the rows below it. */
    static boolean factor(Kernels kernels, MatrixVector products, int m, int n, double[] a, int at, int stride) {
        if (n <= NARROW) {
            return factorNarrow(products, m, n, a, at, stride);
        }
        int left = Sizes.roundUp(n / 2, NARROW);
        if (!factor(kernels, products, m, left, a, at, stride)) {
            return false;
        }
        int below = at + left;
        int corner = below + left * stride;
        kernels.rankUpdate(true, m - left, n - left, left, -1, a, below, stride, a, below, stride, a, corner, stride);
        return factor(kernels, products, m - left, n - left, a, corner, stride);
    }

    private static boolean factorNarrow(MatrixVector products, int m, int n, double[] a, int at, int stride) {
        for (int j = 0; j < n; j++) {
            int row = at + j;
            int diagonal = row + j * stride;
            products.add(m - j, j, -1, a, row, stride, a, row, stride, a, diagonal);
            // Written so that NaN fails too.
            if (!(a[diagonal] > 0)) {
                return false;
            }
            a[diagonal] = Math.sqrt(a[diagonal]);
            scale(1 / a[diagonal], a, diagonal + 1, diagonal + m - j);
        }
        return true;
    }

    private static void scale(double factor, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] *= factor;
        }
    }
}
