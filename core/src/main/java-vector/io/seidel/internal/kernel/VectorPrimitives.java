package io.seidel.internal.kernel;

/** Gives the bulk of each long loop to {@link VectorLoops}, which loads on first use, and the rest to plain loops. */
final class VectorPrimitives implements Primitives {
    /** The shortest loop worth vectors. */
    private static final int LONG = 32;

    private final ScalarPrimitives scalar = new ScalarPrimitives();

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public int tileRows() {
        return VectorLoops.TILE_ROWS;
    }

    @Override
    public void exp(int n, double[] x, int xAt) {
        int bulk = bulk(n);
        if (bulk > 0) {
            VectorLoops.exp(bulk, x, xAt);
        }
        scalar.exp(n - bulk, x, xAt + bulk);
    }

    @Override
    public double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        if (n < LONG) {
            return scalar.dot(n, x, xAt, y, yAt);
        }
        int bulk = n & -(4 * VectorLoops.LANES);
        return VectorLoops.dot(bulk, x, xAt, y, yAt) + scalar.dot(n - bulk, x, xAt + bulk, y, yAt + bulk);
    }

    @Override
    public void axpy(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        int bulk = bulk(n);
        if (bulk > 0) {
            VectorLoops.axpy(bulk, alpha, x, xAt, y, yAt);
        }
        scalar.axpy(n - bulk, alpha, x, xAt + bulk, y, yAt + bulk);
    }

    @Override
    public void dotFour(
            int m, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        int bulk = bulk(m);
        if (bulk > 0) {
            VectorLoops.dotFour(bulk, alpha, a, aAt, aStride, x, xAt, y, yAt);
        }
        scalar.dotFour(m - bulk, alpha, a, aAt + bulk, aStride, x, xAt + bulk, y, yAt);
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
        int bulk = bulk(m);
        if (bulk > 0) {
            VectorLoops.axpyFour(bulk, a, at0, at1, at2, at3, s0, s1, s2, s3, y, yAt);
        }
        scalar.axpyFour(m - bulk, a, at0 + bulk, at1 + bulk, at2 + bulk, at3 + bulk, s0, s1, s2, s3, y, yAt + bulk);
    }

    @Override
    public void multiplyTile(
            int k, double alpha, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        VectorLoops.multiplyTile(k, alpha, a, aAt, b, bAt, c, cAt, cStride);
    }

    private static int bulk(int n) {
        return n < LONG ? 0 : n & -VectorLoops.LANES;
    }
}
