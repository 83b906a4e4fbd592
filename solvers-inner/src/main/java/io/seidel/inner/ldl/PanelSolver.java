package io.seidel.inner.ldl;

/**
 * Triangular solves, a panel at a time. Most panels are small, and starting a loop costs as much as running it, so one
 * loop serves up to four columns. Memory limits the large ones, so vector kernels gain nothing there.
 */
final class PanelSolver {
    private final Panels panels;
    private final int[] rows;

    PanelSolver(Panels panels) {
        this.panels = panels;
        rows = panels.rows;
    }

    /** Panel s's step of x ← L⁻¹x. */
    void forward(int s, double[] x) {
        double[] l = panels.slabs[s];
        int width = panels.width(s);
        int height = panels.height(s);
        int start = panels.rowStarts[s];
        int diagonal = panels.offsets[s];
        int end = start + height;
        int k = 0;
        for (; k + 4 <= width; k += 4) {
            forwardFour(l, diagonal + k * (height + 1), height, start + k, end, x);
        }
        if (k + 2 <= width) {
            forwardTwo(l, diagonal + k * (height + 1), height, start + k, end, x);
            k += 2;
        }
        if (k < width) {
            forwardOne(l, diagonal + k * (height + 1), start + k, end, x);
        }
    }

    /** Panel s's step of x ← L⁻ᵀx. */
    void backward(int s, double[] x) {
        double[] l = panels.slabs[s];
        int width = panels.width(s);
        int height = panels.height(s);
        int start = panels.rowStarts[s];
        int diagonal = panels.offsets[s];
        int end = start + height;
        int k = width;
        if ((k & 1) != 0) {
            k--;
            backwardOne(l, diagonal + k * (height + 1), start + k, end, x);
        }
        if ((k & 2) != 0) {
            k -= 2;
            backwardTwo(l, diagonal + k * (height + 1), height, start + k, end, x);
        }
        for (k -= 4; k >= 0; k -= 4) {
            backwardFour(l, diagonal + k * (height + 1), height, start + k, end, x);
        }
    }

    /** x ← D⁻¹x, on the columns of panels {@code first} to {@code end - 1}. */
    void divide(int first, int end, double[] x) {
        double[] pivots = panels.pivots;
        for (int j = panels.firsts[first], last = panels.firsts[end]; j < last; j++) {
            x[j] /= pivots[j];
        }
    }

    // In each of these, the first column's diagonal entry is l[at], and its rows are rows[start] to rows[end - 1].

    private void forwardOne(double[] l, int at, int start, int end, double[] x) {
        double x0 = x[rows[start]];
        for (int i = 1; i < end - start; i++) {
            x[rows[start + i]] -= l[at + i] * x0;
        }
    }

    private void forwardTwo(double[] l, int at, int stride, int start, int end, double[] x) {
        int j = rows[start];
        int at1 = at + stride;
        double x0 = x[j];
        double x1 = x[j + 1] - l[at + 1] * x0;
        x[j + 1] = x1;
        for (int i = 2; i < end - start; i++) {
            x[rows[start + i]] -= l[at + i] * x0 + l[at1 + i] * x1;
        }
    }

    private void forwardFour(double[] l, int at, int stride, int start, int end, double[] x) {
        int j = rows[start];
        int at1 = at + stride;
        int at2 = at1 + stride;
        int at3 = at2 + stride;
        double x0 = x[j];
        double x1 = x[j + 1] - l[at + 1] * x0;
        double x2 = x[j + 2] - l[at + 2] * x0 - l[at1 + 2] * x1;
        double x3 = x[j + 3] - l[at + 3] * x0 - l[at1 + 3] * x1 - l[at2 + 3] * x2;
        x[j + 1] = x1;
        x[j + 2] = x2;
        x[j + 3] = x3;
        for (int i = 4; i < end - start; i++) {
            x[rows[start + i]] -= l[at + i] * x0 + l[at1 + i] * x1 + (l[at2 + i] * x2 + l[at3 + i] * x3);
        }
    }

    private void backwardOne(double[] l, int at, int start, int end, double[] x) {
        double sum = 0;
        for (int i = 1; i < end - start; i++) {
            sum += l[at + i] * x[rows[start + i]];
        }
        x[rows[start]] -= sum;
    }

    private void backwardTwo(double[] l, int at, int stride, int start, int end, double[] x) {
        int at1 = at + stride;
        double sum0 = 0;
        double sum1 = 0;
        for (int i = 2; i < end - start; i++) {
            double xi = x[rows[start + i]];
            sum0 += l[at + i] * xi;
            sum1 += l[at1 + i] * xi;
        }
        int j = rows[start];
        x[j + 1] -= sum1;
        x[j] -= sum0 + l[at + 1] * x[j + 1];
    }

    private void backwardFour(double[] l, int at, int stride, int start, int end, double[] x) {
        int at1 = at + stride;
        int at2 = at1 + stride;
        int at3 = at2 + stride;
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int i = 4; i < end - start; i++) {
            double xi = x[rows[start + i]];
            sum0 += l[at + i] * xi;
            sum1 += l[at1 + i] * xi;
            sum2 += l[at2 + i] * xi;
            sum3 += l[at3 + i] * xi;
        }
        int j = rows[start];
        x[j + 3] -= sum3;
        x[j + 2] -= sum2 + l[at2 + 3] * x[j + 3];
        x[j + 1] -= sum1 + l[at1 + 3] * x[j + 3] + l[at1 + 2] * x[j + 2];
        x[j] -= sum0 + l[at + 3] * x[j + 3] + l[at + 2] * x[j + 2] + l[at + 1] * x[j + 1];
    }
}
