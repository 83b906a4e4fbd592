package io.seidel.inner.ldl;

import io.seidel.linalg.Kernels;
import java.util.Arrays;

/** Turns an assembled panel into its columns of L and D. An instance serves one thread. */
final class PanelEliminator {
    // Wider runs of columns are halved, so that most of the work is in matrix products.
    private static final int UNBLOCKED_WIDTH = 16;
    private static final int DENSE_HEIGHT = 32;

    private final Panels panels;
    private final Updates updates;
    private final byte[] signs;
    private final Kernels kernels;
    private final double[] scaled = new double[Amalgamation.WIDEST * Amalgamation.WIDEST / 4];
    // Σ Lₖⱼ²|Dⱼ| over earlier panels, for each column k of this one. Found only when a pivot is bad.
    private final double[] earlierTerms = new double[Amalgamation.WIDEST];

    private double[] slab = new double[0];
    private int panel;
    private int offset;
    private int height;
    private int first;
    private int replaced;

    PanelEliminator(Panels panels, Updates updates, byte[] signs, Kernels kernels) {
        this.panels = panels;
        this.updates = updates;
        this.signs = signs;
        this.kernels = kernels;
    }

    /** Factors panel s and returns how many of its pivots were replaced. */
    int eliminate(int s) {
        panel = s;
        slab = panels.slabs[s];
        offset = panels.offsets[s];
        height = panels.height(s);
        first = panels.firsts[s];
        replaced = 0;
        eliminate(0, panels.width(s));
        return replaced;
    }

    private void eliminate(int from, int to) {
        if (to - from <= UNBLOCKED_WIDTH) {
            for (int j = from; j < to; j++) {
                updateColumn(from, j);
                divideColumn(j);
            }
            return;
        }
        int middle = (from + to) / 2;
        eliminate(from, middle);
        int n = to - middle;
        int depth = middle - from;
        int top = offset + middle + from * height;
        int corner = offset + middle + middle * height;
        PanelAssembler.scaleColumns(n, depth, slab, top, height, panels.pivots, first + from, scaled);
        kernels.rankUpdate(true, height - middle, n, depth, -1, slab, top, height, scaled, 0, n, slab, corner, height);
        eliminate(middle, to);
    }

    private void updateColumn(int from, int j) {
        double[] a = slab;
        int m = height - j;
        int top = offset + j + from * height;
        int diagonal = offset + j + j * height;
        if (m >= DENSE_HEIGHT && j > from) {
            PanelAssembler.scaleColumns(1, j - from, a, top, height, panels.pivots, first + from, scaled);
            kernels.addProduct(m, j - from, -1, a, top, height, scaled, 0, a, diagonal);
            return;
        }
        for (int k = from; k < j; k++, top += height) {
            double w = a[top] * panels.pivots[first + k];
            for (int i = 0; i < m; i++) {
                a[diagonal + i] -= a[top + i] * w;
            }
        }
    }

    private void divideColumn(int j) {
        double[] a = slab;
        int diagonal = offset + j + j * height;
        double pivot = a[diagonal];
        if (!Pivots.isGood(pivot, signs[first + j])) {
            pivot = replace(j, pivot);
        }
        panels.pivots[first + j] = pivot;
        double inverse = 1 / pivot;
        for (int p = diagonal + 1, end = diagonal + height - j; p < end; p++) {
            a[p] *= inverse;
        }
    }

    private double replace(int j, double pivot) {
        if (replaced++ == 0) {
            sumEarlierTerms();
        }
        return Pivots.replacement(pivot, signs[first + j], earlierTerms[j] + rowTerms(panel, j, j));
    }

    private void sumEarlierTerms() {
        Arrays.fill(earlierTerms, 0);
        int endColumn = panels.firsts[panel + 1];
        for (int u = updates.starts()[panel]; u < updates.starts()[panel + 1]; u++) {
            int source = updates.sources()[u];
            int start = panels.rowStarts[source];
            for (int i = updates.firstRows()[u]; i < panels.height(source) && panels.rows[start + i] < endColumn; i++) {
                earlierTerms[panels.rows[start + i] - first] += rowTerms(source, i, panels.width(source));
            }
        }
    }

    private double rowTerms(int s, int row, int columns) {
        double sum = 0;
        for (int k = 0; k < columns; k++) {
            double l = panels.slabs[s][panels.offsets[s] + row + k * panels.height(s)];
            sum += Math.abs(l * panels.pivots[panels.firsts[s] + k] * l);
        }
        return sum;
    }
}
