package io.seidel.internal.kernel;

import io.seidel.linalg.Workers;

/** Triangular solves: plain loops on small diagonal blocks, and matrix-vector products for the rest. */
final class Substitution {
    private static final int BLOCK = 8;
    private static final int CHECKPOINT_COLUMNS = 16 * BLOCK;

    private Substitution() {}

    /** x ← L⁻¹x. */
    static void forward(
            MatrixVector products, Workers workers, int n, double[] l, int at, int stride, double[] x, int xAt) {
        for (int start = 0; start < n; start += BLOCK) {
            int end = Math.min(n, start + BLOCK);
            if (end % CHECKPOINT_COLUMNS == 0) {
                workers.checkpoint();
            }
            for (int j = start; j < end; j++) {
                int column = at + j * stride;
                double xj = x[xAt + j] / l[column + j];
                x[xAt + j] = xj;
                for (int i = j + 1; i < end; i++) {
                    x[xAt + i] -= l[column + i] * xj;
                }
            }
            if (end < n) {
                int below = at + end + start * stride;
                products.add(n - end, BLOCK, -1, l, below, stride, x, xAt + start, 1, x, xAt + end);
            }
        }
    }

    /** x ← L⁻ᵀx. */
    static void backward(
            MatrixVector products, Workers workers, int n, double[] l, int at, int stride, double[] x, int xAt) {
        for (int start = Sizes.roundUp(n, BLOCK) - BLOCK; start >= 0; start -= BLOCK) {
            int end = Math.min(n, start + BLOCK);
            if (end % CHECKPOINT_COLUMNS == 0) {
                workers.checkpoint();
            }
            if (end < n) {
                int below = at + end + start * stride;
                products.addTransposed(n - end, BLOCK, -1, l, below, stride, x, xAt + end, x, xAt + start);
            }
            for (int j = end - 1; j >= start; j--) {
                int column = at + j * stride;
                double xj = x[xAt + j];
                for (int i = j + 1; i < end; i++) {
                    xj -= l[column + i] * x[xAt + i];
                }
                x[xAt + j] = xj / l[column + j];
            }
        }
    }
}
