package io.seidel.internal.kernel;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;

/**
 * Keeps small calls scalar. Loading and compiling the Vector API takes some tenths of a second, which a small problem
 * never wins back. Size alone decides, so results do not depend on what ran before.
 */
record SizeSwitch(Kernels small, Kernels large) implements Kernels {
    private static final int LARGE_VECTOR = 512;
    private static final int LARGE_ORDER = 128;
    private static final int LARGE_MATRIX = LARGE_ORDER * LARGE_ORDER;
    private static final int LARGE_UPDATE = 32 * 32 * 32;

    private Kernels pick(long size, int threshold) {
        return size < threshold ? small : large;
    }

    @Override
    public String name() {
        return large.name();
    }

    @Override
    public Kernels using(Workers workers) {
        return new SizeSwitch(small.using(workers), large.using(workers));
    }

    @Override
    public Workers workers() {
        return large.workers();
    }

    @Override
    public void exp(int n, double[] x, int xAt) {
        pick(n, LARGE_VECTOR).exp(n, x, xAt);
    }

    @Override
    public double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        return pick(n, LARGE_VECTOR).dot(n, x, xAt, y, yAt);
    }

    @Override
    public void axpy(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        pick(n, LARGE_VECTOR).axpy(n, alpha, x, xAt, y, yAt);
    }

    @Override
    public void addProduct(
            int m, int n, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        pick((long) m * n, LARGE_MATRIX).addProduct(m, n, alpha, a, aAt, aStride, x, xAt, y, yAt);
    }

    @Override
    public void addTransposedProduct(
            int m, int n, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        pick((long) m * n, LARGE_MATRIX).addTransposedProduct(m, n, alpha, a, aAt, aStride, x, xAt, y, yAt);
    }

    @Override
    public void rankUpdate(
            boolean lower,
            int m,
            int n,
            int k,
            double alpha,
            double[] a,
            int aAt,
            int aStride,
            double[] b,
            int bAt,
            int bStride,
            double[] c,
            int cAt,
            int cStride) {
        pick((long) m * n * k, LARGE_UPDATE)
                .rankUpdate(lower, m, n, k, alpha, a, aAt, aStride, b, bAt, bStride, c, cAt, cStride);
    }

    @Override
    public boolean cholesky(int n, double[] a, int offset, int stride) {
        return pick(n, LARGE_ORDER).cholesky(n, a, offset, stride);
    }

    @Override
    public void solveTriangular(boolean transposed, int n, double[] l, int offset, int stride, double[] x, int xAt) {
        pick(n, 2 * LARGE_ORDER).solveTriangular(transposed, n, l, offset, stride, x, xAt);
    }
}
