package io.seidel.internal.kernel;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import org.jspecify.annotations.Nullable;

/** The kernels over one set of primitives. It picks each algorithm by size alone, so results repeat to the bit. */
final class BlockedKernels implements Kernels {
    private final Primitives primitives;
    private final Workers workers;
    private final MatrixVector products;
    private @Nullable PackedProduct packed;

    BlockedKernels(Primitives primitives, Workers workers) {
        this.primitives = primitives;
        this.workers = workers;
        products = new MatrixVector(primitives, workers);
    }

    @Override
    public String name() {
        return primitives.name();
    }

    @Override
    public Kernels using(Workers others) {
        return new BlockedKernels(primitives, others);
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public void exp(int n, double[] x, int xAt) {
        primitives.exp(n, x, xAt);
    }

    @Override
    public double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        return primitives.dot(n, x, xAt, y, yAt);
    }

    @Override
    public void axpy(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        primitives.axpy(n, alpha, x, xAt, y, yAt);
    }

    @Override
    public void addProduct(
            int m, int n, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        products.add(m, n, alpha, a, aAt, aStride, x, xAt, 1, y, yAt);
    }

    @Override
    public void addTransposedProduct(
            int m, int n, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        products.addTransposed(m, n, alpha, a, aAt, aStride, x, xAt, y, yAt);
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
        int columns = lower ? Math.min(m, n) : n;
        if (repaysPacking(m, columns, k)) {
            if (packed == null) {
                packed = new PackedProduct(primitives, workers);
            }
            packed.add(lower, m, columns, k, alpha, a, aAt, aStride, b, bAt, bStride, c, cAt, cStride);
            return;
        }
        for (int j = 0; j < columns; j++) {
            int top = lower ? j : 0;
            products.add(m - top, k, alpha, a, aAt + top, aStride, b, bAt + j, bStride, c, cAt + top + j * cStride);
        }
    }

    /** Shallow updates gain little from packing, but large ones still need its threads and checkpoints. */
    private static boolean repaysPacking(int m, int n, int k) {
        return n >= Primitives.TILE_COLUMNS && (long) m * n * k >= (k > 4 ? 1 << 10 : 1 << 20);
    }

    @Override
    public boolean cholesky(int n, double[] a, int offset, int stride) {
        return Cholesky.factor(this, products, n, n, a, offset, stride);
    }

    @Override
    public void solveTriangular(boolean transposed, int n, double[] l, int offset, int stride, double[] x, int xAt) {
        if (transposed) {
            Substitution.backward(products, workers, n, l, offset, stride, x, xAt);
        } else {
            Substitution.forward(products, workers, n, l, offset, stride, x, xAt);
        }
    }
}
