package io.seidel.inner.ldl;

import io.seidel.linalg.Kernels;
import java.util.Arrays;

/** Builds one panel's Schur complement from the matrix and the earlier panels. An instance serves one thread. */
final class PanelAssembler {
    // Updates that are shallower, narrower or smaller than this do not repay a dense product and its buffer.
    private static final int DENSE_DEPTH = 8;
    private static final int DENSE_WIDTH = 8;
    private static final int DENSE_WORK = 1 << 15;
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
    private int panel;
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
        panel = s;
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
        int m = panels.height(source) - firstRow;
        int n = mapRows(panels.rowStarts[source] + firstRow, m);
        subtractColumns(source, 0, panels.width(source), firstRow, n);
        return (long) m * n * panels.width(source);
    }

    /** Updates this panel's columns from {@code middle} up to {@code to} by its finished ones from {@code from} on. */
    void subtractWithin(int from, int middle, int to) {
        for (int i = middle; i < height; i++) {
            targets[i - middle] = i;
        }
        subtractColumns(panel, from, middle - from, middle, to - middle);
    }

    /** The rows from {@code firstRow} down go to the targets, of which the first n are also the columns updated. */
    private void subtractColumns(int source, int firstColumn, int depth, int firstRow, int n) {
        int stride = panels.height(source);
        int m = stride - firstRow;
        double[] l = panels.slabs[source];
        int top = panels.offsets[source] + firstRow + firstColumn * stride;
        int pivot = panels.firsts[source] + firstColumn;
        if (depth >= DENSE_DEPTH && n >= DENSE_WIDTH && (long) m * n * depth >= DENSE_WORK) {
            scaleColumns(n, depth, l, top, stride, pivot);
            subtractProduct(m, n, depth, l, top, stride);
            return;
        }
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
    }

    /** Copies n rows of L, times D. */
    private void scaleColumns(int n, int depth, double[] l, int top, int stride, int firstPivot) {
        for (int k = 0; k < depth; k++) {
            double pivot = panels.pivots[firstPivot + k];
            for (int j = 0, from = top + k * stride, column = k * n; j < n; j++) {
                scaled[column + j] = l[from + j] * pivot;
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

    /** Four columns of the source update two of the target at a time, which halves the loads. */
    private void subtractFour(int m, int n, double[] l, int top, int stride, int pivot) {
        double[] c = slab;
        double[] d = panels.pivots;
        int[] to = targets;
        int second = top + stride;
        int third = second + stride;
        int fourth = third + stride;
        for (int j = 0; j < n; j += 2) {
            int next = Math.min(j + 1, n - 1);
            int left = offset + to[j] * height;
            int right = offset + to[next] * height;
            double v0 = l[top + j] * d[pivot];
            double v1 = l[second + j] * d[pivot + 1];
            double v2 = l[third + j] * d[pivot + 2];
            double v3 = l[fourth + j] * d[pivot + 3];
            double w0 = l[top + next] * d[pivot];
            double w1 = l[second + next] * d[pivot + 1];
            double w2 = l[third + next] * d[pivot + 2];
            double w3 = l[fourth + next] * d[pivot + 3];
            for (int i = j; i < m; i++) {
                int row = to[i];
                double l0 = l[top + i];
                double l1 = l[second + i];
                double l2 = l[third + i];
                double l3 = l[fourth + i];
                // Both are read first, so a lone last column gets the same value twice.
                double newLeft = c[left + row] - (l0 * v0 + l1 * v1 + (l2 * v2 + l3 * v3));
                double newRight = c[right + row] - (l0 * w0 + l1 * w1 + (l2 * w2 + l3 * w3));
                c[left + row] = newLeft;
                c[right + row] = newRight;
            }
        }
    }

    private void subtractProduct(int m, int n, int depth, double[] l, int top, int stride) {
        if (targets[m - 1] - targets[0] == m - 1) {
            int corner = offset + targets[0] * (height + 1);
            kernels.rankUpdate(true, m, n, depth, -1, l, top, stride, scaled, 0, n, slab, corner, height);
            return;
        }
        int share = 1 + (m - 1) / (1 + (m - 1) / (BUFFER / n));
        for (int first = 0; first < m; first += share) {
            int rows = Math.min(share, m - first);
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
