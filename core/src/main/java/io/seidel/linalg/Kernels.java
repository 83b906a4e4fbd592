package io.seidel.linalg;

/**
 * Dense arithmetic, on the Vector API where the JVM offers it and on a scalar twin elsewhere.
 *
 * <p>Matrices are column-major: entry (i, j) is at {@code offset + i + j * stride}. An instance owns scratch space and
 * serves one calling thread; {@link #using} makes another. Results depend on the arguments and the number of workers
 * alone, never on timing or on what the JIT has compiled.
 */
public interface Kernels {
    /** {@code vector} or {@code scalar}. */
    String name();

    /** The same arithmetic with its own scratch space, spread over these workers. Cheap and thread-safe. */
    Kernels using(Workers workers);

    /** The workers that this instance spreads its work over. */
    Workers workers();

    /**
     * x ← eˣ, entry by entry, within a few units in the last place from −708 to 709. Beyond, it may give 0 or infinity
     * a little early.
     */
    void exp(int n, double[] x, int offset);

    /** Returns xᵀy. */
    double dot(int n, double[] x, int xOffset, double[] y, int yOffset);

    /** y ← y + αx. */
    void axpy(int n, double alpha, double[] x, int xOffset, double[] y, int yOffset);

    /** y ← y + αAx, for A of size m × n. Columns whose entry of x is zero are not read. */
    void addProduct(
            int m,
            int n,
            double alpha,
            double[] a,
            int aOffset,
            int aStride,
            double[] x,
            int xOffset,
            double[] y,
            int yOffset);

    /** y ← y + αAᵀx, for A of size m × n. */
    void addTransposedProduct(
            int m,
            int n,
            double alpha,
            double[] a,
            int aOffset,
            int aStride,
            double[] x,
            int xOffset,
            double[] y,
            int yOffset);

    /**
     * The rank-k update C ← C + αABᵀ, for A of size m × k and B of size n × k.
     *
     * @param lower whether to update only the entries of C on and below its diagonal
     */
    void rankUpdate(
            boolean lower,
            int m,
            int n,
            int k,
            double alpha,
            double[] a,
            int aOffset,
            int aStride,
            double[] b,
            int bOffset,
            int bStride,
            double[] c,
            int cOffset,
            int cStride);

    /**
     * Overwrites the lower triangle of the symmetric A with L, where A = LLᵀ. The upper triangle is left alone.
     *
     * @return false if a pivot was not positive; the lower triangle then holds nothing of use
     */
    boolean cholesky(int n, double[] a, int offset, int stride);

    /** x ← L⁻¹x, or x ← L⁻ᵀx if {@code transposed}, for a lower triangular L of order n. */
    void solveTriangular(boolean transposed, int n, double[] l, int offset, int stride, double[] x, int xOffset);
}
