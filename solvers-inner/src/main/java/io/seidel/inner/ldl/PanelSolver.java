package io.seidel.inner.ldl;

import io.seidel.linalg.Kernels;
import java.util.Arrays;

/** Triangular solves, a panel at a time. An instance serves one thread. */
final class PanelSolver {
    // Smaller panels do not repay a dense product and the copy that it needs.
    private static final int DENSE_WIDTH = 4;
    private static final int DENSE_ENTRIES = 128;
    // The triangle of a wide panel is solved in strips, each followed by a dense product.
    private static final int STRIP = 16;

    private final Panels panels;
    private final Kernels kernels;
    private final double[] local;

    PanelSolver(Panels panels, Kernels kernels) {
        this.panels = panels;
        this.kernels = kernels;
        local = new double[panels.tallest];
    }

    /** Panel s's step of x ← D⁻¹L⁻¹x. */
    void forward(int s, double[] x) {
        if (isDense(s)) {
            forwardDense(s, x);
            return;
        }
        double[] l = panels.slabs[s];
        int[] rows = panels.rows;
        int start = panels.rowStarts[s];
        int end = panels.rowStarts[s + 1];
        int shift = panels.offsets[s] - start;
        for (int j = panels.firsts[s], below = start + 1; j < panels.firsts[s + 1]; j++, below++) {
            double xj = x[j];
            x[j] = xj / panels.pivots[j];
            for (int p = below; p < end; p++) {
                x[rows[p]] -= l[shift + p] * xj;
            }
            shift += end - start;
        }
    }

    /** Panel s's step of x ← L⁻ᵀx. */
    void backward(int s, double[] x) {
        if (isDense(s)) {
            backwardDense(s, x);
            return;
        }
        double[] l = panels.slabs[s];
        int[] rows = panels.rows;
        int start = panels.rowStarts[s];
        int end = panels.rowStarts[s + 1];
        for (int k = panels.width(s) - 1; k >= 0; k--) {
            int shift = panels.offsets[s] + k * (end - start) - start;
            double sum = 0;
            for (int p = start + k + 1; p < end; p++) {
                sum += l[shift + p] * x[rows[p]];
            }
            x[panels.firsts[s] + k] -= sum;
        }
    }

    private boolean isDense(int s) {
        return panels.width(s) >= DENSE_WIDTH && panels.width(s) * panels.height(s) >= DENSE_ENTRIES;
    }

    private void forwardDense(int s, double[] x) {
        double[] l = panels.slabs[s];
        int width = panels.width(s);
        int height = panels.height(s);
        int first = panels.firsts[s];
        System.arraycopy(x, first, local, 0, width);
        Arrays.fill(local, width, height, 0);
        for (int from = 0; from < width; from += STRIP) {
            int to = Math.min(from + STRIP, width);
            int column = panels.offsets[s] + from * height;
            forwardStrip(l, column, height, from, to);
            kernels.addProduct(height - to, to - from, -1, l, column + to, height, local, from, local, to);
        }
        for (int k = 0; k < width; k++) {
            x[first + k] = local[k] / panels.pivots[first + k];
        }
        int[] rows = panels.rows;
        for (int i = width, start = panels.rowStarts[s]; i < height; i++) {
            x[rows[start + i]] += local[i];
        }
    }

    private void forwardStrip(double[] l, int firstColumn, int height, int from, int to) {
        for (int k = from, column = firstColumn; k < to; k++, column += height) {
            double xk = local[k];
            for (int i = k + 1; i < to; i++) {
                local[i] -= l[column + i] * xk;
            }
        }
    }

    private void backwardDense(int s, double[] x) {
        double[] l = panels.slabs[s];
        int width = panels.width(s);
        int height = panels.height(s);
        int[] rows = panels.rows;
        for (int i = 0, start = panels.rowStarts[s]; i < height; i++) {
            local[i] = x[rows[start + i]];
        }
        for (int from = (width - 1) / STRIP * STRIP; from >= 0; from -= STRIP) {
            int to = Math.min(from + STRIP, width);
            int column = panels.offsets[s] + from * height;
            kernels.addTransposedProduct(height - to, to - from, -1, l, column + to, height, local, to, local, from);
            backwardStrip(l, column, height, from, to);
        }
        System.arraycopy(local, 0, x, panels.firsts[s], width);
    }

    private void backwardStrip(double[] l, int firstColumn, int height, int from, int to) {
        for (int k = to - 2; k >= from; k--) {
            int column = firstColumn + (k - from) * height;
            double xk = local[k];
            // Upwards, so that only the last term waits for the unknown just found.
            for (int i = to - 1; i > k; i--) {
                xk -= l[column + i] * local[i];
            }
            local[k] = xk;
        }
    }
}
