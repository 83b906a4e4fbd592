package io.seidel.inner.ldl;

import io.seidel.linalg.Kernels;
import java.util.Arrays;

/** Builds one panel's Schur complement from the matrix and the earlier panels. An instance serves one thread. */
final class PanelAssembler {
    // Updates that are narrower or smaller than this do not repay a dense product and its buffer.
    private static final int DENSE_DEPTH = 4;
    private static final int DENSE_WORK = 1024;
    // Keeps the buffer in the second-level cache.
    private static final int BUFFER = 1 << 15;

    private final Panels panels;
    private final PermutedTriangle lower;
    private final Kernels kernels;
    // Where each row of the matrix is in the panel being built, and where each row of the current update goes.
    private final int[] localRows;
    private final int[] targets;
    private final double[] scaled = new double[Amalgamation.WIDEST * Amalgamation.WIDEST];
    private final double[] buffer = new double[BUFFER];

    private double[] slab = new double[0];
    private int offset;
    private int height;
    private int endColumn;

    PanelAssembler(Panels panels, PermutedTriangle lower, Kernels kernels) {
        this.panels = panels;
        this.lower = lower;
        this.kernels = kernels;
        localRows = new int[panels.panelOf.length];
        targets = new int[panels.tallest];
    }

    /** Starts panel s from the matrix's own entries. */
    void load(int s, double[] values) {
        slab = panels.slabs[s];
        offset = panels.offsets[s];
        height = panels.height(s);
        endColumn = panels.firsts[s + 1];
        for (int i = 0, start = panels.rowStarts[s]; i < height; i++) {
            localRows[panels.rows[start + i]] = i;
        }
        Arrays.fill(slab, offset, offset + height * panels.width(s), 0);
        int[] rows = lower.rows();
        int[] sources = lower.sources();
        for (int j = panels.firsts[s], column = offset; j < endColumn; j++, column += height) {
            for (int p = lower.starts()[j], end = lower.starts()[j + 1]; p < end; p++) {
                slab[column + localRows[rows[p]]] = values[sources[p]];
            }
        }
    }

    /** Subtracts the source's share of LDLᵀ, which starts at its given row, and returns the multiplications done. */
    long subtract(int source, int firstRow) {
        int stride = panels.height(source);
        int depth = panels.width(source);
        int m = stride - firstRow;
        int n = mapRows(panels.rowStarts[source] + firstRow, m);
        double[] l = panels.slabs[source];
        int top = panels.offsets[source] + firstRow;
        int pivot = panels.firsts[source];
        long work = (long) m * n * depth;
        if (depth < DENSE_DEPTH || work < DENSE_WORK) {
            int k = 0;
            for (; k + 4 <= depth; k += 4) {
                subtractFour(m, n, l, top + k * stride, stride, pivot + k);
            }
            if (k + 2 <= depth) {
                subtractTwo(m, n, l, top + k * stride, stride, pivot + k);
                k += 2;
            }
            if (k < depth) {
                subtractOne(m, n, l, top + k * stride, pivot + k);
            }
        } else {
            scaleColumns(n, depth, l, top, stride, panels.pivots, pivot, scaled);
            subtractProduct(m, n, depth, l, top, stride);
        }
        return work;
    }

    /** Copies n rows of L, times D, into a matrix of stride n. */
    static void scaleColumns(int n, int depth, double[] l, int top, int stride, double[] d, int first, double[] to) {
        for (int k = 0; k < depth; k++) {
            double pivot = d[first + k];
            for (int j = 0, from = top + k * stride, column = k * n; j < n; j++) {
                to[column + j] = l[from + j] * pivot;
            }
        }
    }

    /** Finds the targets of m rows, and returns how many of them are columns of this panel. */
    private int mapRows(int start, int m) {
        int[] rows = panels.rows;
        for (int i = 0; i < m; i++) {
            targets[i] = localRows[rows[start + i]];
        }
        int n = 1;
        while (n < m && rows[start + n] < endColumn) {
            n++;
        }
        return n;
    }

    private void subtractOne(int m, int n, double[] l, int top, int pivot) {
        double[] c = slab;
        int[] to = targets;
        for (int j = 0; j < n; j++) {
            double w = l[top + j] * panels.pivots[pivot];
            if (w != 0) {
                for (int i = j, column = offset + to[j] * height; i < m; i++) {
                    c[column + to[i]] -= l[top + i] * w;
                }
            }
        }
    }

    private void subtractTwo(int m, int n, double[] l, int top, int stride, int pivot) {
        double[] c = slab;
        int[] to = targets;
        int second = top + stride;
        for (int j = 0; j < n; j++) {
            double w0 = l[top + j] * panels.pivots[pivot];
            double w1 = l[second + j] * panels.pivots[pivot + 1];
            for (int i = j, column = offset + to[j] * height; i < m; i++) {
                c[column + to[i]] -= l[top + i] * w0 + l[second + i] * w1;
            }
        }
    }

    private void subtractFour(int m, int n, double[] l, int top, int stride, int pivot) {
        double[] c = slab;
        int[] to = targets;
        int second = top + stride;
        int third = second + stride;
        int fourth = third + stride;
        for (int j = 0; j < n; j++) {
            double w0 = l[top + j] * panels.pivots[pivot];
            double w1 = l[second + j] * panels.pivots[pivot + 1];
            double w2 = l[third + j] * panels.pivots[pivot + 2];
            double w3 = l[fourth + j] * panels.pivots[pivot + 3];
            for (int i = j, column = offset + to[j] * height; i < m; i++) {
                c[column + to[i]] -= l[top + i] * w0 + l[second + i] * w1 + (l[third + i] * w2 + l[fourth + i] * w3);
            }
        }
    }

    private void subtractProduct(int m, int n, int depth, double[] l, int top, int stride) {
        if (targets[m - 1] - targets[0] == m - 1) {
            int corner = offset + targets[0] * (height + 1);
            kernels.rankUpdate(true, m, n, depth, -1, l, top, stride, scaled, 0, n, slab, corner, height);
            return;
        }
        for (int first = 0; first < m; first += BUFFER / n) {
            int rows = Math.min(BUFFER / n, m - first);
            Arrays.fill(buffer, 0, rows * n, 0);
            kernels.rankUpdate(first == 0, rows, n, depth, -1, l, top + first, stride, scaled, 0, n, buffer, 0, rows);
            scatter(first, rows, n);
        }
    }

    private void scatter(int first, int rows, int n) {
        double[] c = slab;
        int[] to = targets;
        for (int j = 0; j < n; j++) {
            int column = offset + to[j] * height;
            int from = j * rows - first;
            for (int i = Math.max(j, first), end = first + rows; i < end; i++) {
                c[column + to[i]] += buffer[from + i];
            }
        }
    }
}
