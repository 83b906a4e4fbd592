package io.seidel.internal.kernel;

/** The inner loops, which alone differ between the twins. They keep no state, so any thread may call them. */
interface Primitives {
    /** The width of the tile that {@link #multiplyTile} updates. */
    int TILE_COLUMNS = 4;

    String name();

    /** The height of the tile that {@link #multiplyTile} updates. */
    int tileRows();

    /** x ← eˣ. */
    void exp(int n, double[] x, int xAt);

    /** Returns xᵀy. */
    double dot(int n, double[] x, int xAt, double[] y, int yAt);

    /** y ← y + αx. */
    void axpy(int n, double alpha, double[] x, int xAt, double[] y, int yAt);

    /** y ← y + αAᵀx, for A of size m × 4. */
    void dotFour(int m, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt);

    /** y ← y + Σ sⱼaⱼ, for the four columns of length m that start at {@code at0} to {@code at3}. */
    void axpyFour(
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
            int yAt);

    /** C ← C + αABᵀ for one whole tile of C, where A and B hold k columns each, with no gap between them. */
    void multiplyTile(int k, double alpha, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride);
}
