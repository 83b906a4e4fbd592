package io.seidel.internal.kernel;

/** Plain loops. They avoid {@link Math#fma}, which falls back on BigDecimal where the processor lacks it. */
final class ScalarPrimitives implements Primitives {
    /** Eight sums and their operands fit the sixteen registers of x86-64. */
    private static final int TILE_ROWS = 2;

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public int tileRows() {
        return TILE_ROWS;
    }

    @Override
    public void exp(int n, double[] x, int xAt) {
        for (int i = xAt; i < xAt + n; i++) {
            x[i] = Exponential.of(x[i]);
        }
    }

    @Override
    public double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < n - 3; i += 4) {
            s0 += x[xAt + i] * y[yAt + i];
            s1 += x[xAt + i + 1] * y[yAt + i + 1];
            s2 += x[xAt + i + 2] * y[yAt + i + 2];
            s3 += x[xAt + i + 3] * y[yAt + i + 3];
        }
        for (; i < n; i++) {
            s0 += x[xAt + i] * y[yAt + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    @Override
    public void axpy(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        for (int i = 0; i < n; i++) {
            y[yAt + i] += alpha * x[xAt + i];
        }
    }

    @Override
    public void dotFour(
            int m, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        int at1 = aAt + aStride;
        int at2 = at1 + aStride;
        int at3 = at2 + aStride;
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int i = 0; i < m; i++) {
            double xi = x[xAt + i];
            s0 += a[aAt + i] * xi;
            s1 += a[at1 + i] * xi;
            s2 += a[at2 + i] * xi;
            s3 += a[at3 + i] * xi;
        }
        y[yAt] += alpha * s0;
        y[yAt + 1] += alpha * s1;
        y[yAt + 2] += alpha * s2;
        y[yAt + 3] += alpha * s3;
    }

    @Override
    public void axpyFour(
            int m,
            double[] a,
            int at0,
            int at1,
            int at2,
            int at3,
            double s0,
            double s1,
            double s2,
            double s3,
            double[] y,
            int yAt) {
        for (int i = 0; i < m; i++) {
            y[yAt + i] += (s0 * a[at0 + i] + s1 * a[at1 + i]) + (s2 * a[at2 + i] + s3 * a[at3 + i]);
        }
    }

    @Override
    public void multiplyTile(
            int k, double alpha, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        double c00 = 0;
        double c10 = 0;
        double c01 = 0;
        double c11 = 0;
        double c02 = 0;
        double c12 = 0;
        double c03 = 0;
        double c13 = 0;
        for (int p = 0; p < k; p++) {
            double a0 = a[aAt + p * TILE_ROWS];
            double a1 = a[aAt + p * TILE_ROWS + 1];
            double bj = b[bAt + p * TILE_COLUMNS];
            c00 += a0 * bj;
            c10 += a1 * bj;
            bj = b[bAt + p * TILE_COLUMNS + 1];
            c01 += a0 * bj;
            c11 += a1 * bj;
            bj = b[bAt + p * TILE_COLUMNS + 2];
            c02 += a0 * bj;
            c12 += a1 * bj;
            bj = b[bAt + p * TILE_COLUMNS + 3];
            c03 += a0 * bj;
            c13 += a1 * bj;
        }
        addPair(alpha * c00, alpha * c10, c, cAt);
        addPair(alpha * c01, alpha * c11, c, cAt + cStride);
        addPair(alpha * c02, alpha * c12, c, cAt + 2 * cStride);
        addPair(alpha * c03, alpha * c13, c, cAt + 3 * cStride);
    }

    private static void addPair(double first, double second, double[] c, int at) {
        c[at] += first;
        c[at + 1] += second;
    }
}
