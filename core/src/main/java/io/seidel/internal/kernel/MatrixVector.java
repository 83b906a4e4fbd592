package io.seidel.internal.kernel;

import io.seidel.linalg.Workers;

/** Products of a matrix or its transpose with a vector, four columns at a time. */
final class MatrixVector {
    /** Entries of the matrix that are worth a task, and that are read between checkpoints. */
    private static final int SHARE = 1 << 17;

    /** Shares of y start on a multiple of this, so that threads seldom write to one cache line. */
    private static final int ROW_GROUP = 64;

    private final Primitives primitives;
    private final Workers workers;

    MatrixVector(Primitives primitives, Workers workers) {
        this.primitives = primitives;
        this.workers = workers;
    }

    /** y ← y + αAx, where the entries of x lie {@code xStep} apart. */
    void add(
            int m,
            int n,
            double alpha,
            double[] a,
            int aAt,
            int aStride,
            double[] x,
            int xAt,
            int xStep,
            double[] y,
            int yAt) {
        int shares = rowShares(m, n, x, xAt, xStep);
        if (shares <= 1) {
            addSerially(m, n, alpha, a, aAt, aStride, x, xAt, xStep, y, yAt);
            return;
        }
        int height = Sizes.roundUp(Sizes.pieces(m, shares), ROW_GROUP);
        workers.run(Sizes.pieces(m, height), (index, worker) -> {
            int i = index * height;
            addSerially(Math.min(height, m - i), n, alpha, a, aAt + i, aStride, x, xAt, xStep, y, yAt + i);
        });
    }

    private int rowShares(int m, int n, double[] x, int xAt, int xStep) {
        if ((long) m * n < 2 * SHARE || workers.count() == 1) {
            return 1;
        }
        long entries = 0;
        for (int j = 0; j < n; j++) {
            entries += x[xAt + j * xStep] == 0 ? 0 : m;
        }
        return (int) Math.min(workers.count(), entries / SHARE);
    }

    private void addSerially(
            int m,
            int n,
            double alpha,
            double[] a,
            int aAt,
            int aStride,
            double[] x,
            int xAt,
            int xStep,
            double[] y,
            int yAt) {
        // Columns with a nonzero multiplier queue up until there are four; number 0 is the latest.
        int at0 = 0;
        int at1 = 0;
        int at2 = 0;
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        int queued = 0;
        long unchecked = 0;
        for (int j = 0; j < n; j++) {
            double xj = x[xAt + j * xStep];
            if (xj == 0) {
                continue;
            }
            if (queued < 3) {
                at2 = at1;
                at1 = at0;
                at0 = aAt + j * aStride;
                s2 = s1;
                s1 = s0;
                s0 = alpha * xj;
                queued++;
                continue;
            }
            primitives.axpyFour(m, a, at2, at1, at0, aAt + j * aStride, s2, s1, s0, alpha * xj, y, yAt);
            queued = 0;
            unchecked += 4L * m;
            if (unchecked >= SHARE) {
                workers.checkpoint();
                unchecked = 0;
            }
        }
        if (queued > 2) {
            primitives.axpy(m, s2, a, at2, y, yAt);
        }
        if (queued > 1) {
            primitives.axpy(m, s1, a, at1, y, yAt);
        }
        if (queued > 0) {
            primitives.axpy(m, s0, a, at0, y, yAt);
        }
    }

    /** y ← y + αAᵀx. */
    void addTransposed(
            int m, int n, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        if ((long) m * n < 2 * SHARE) {
            addDots(m, n, alpha, a, aAt, aStride, x, xAt, y, yAt);
            return;
        }
        int width = Sizes.roundUp(Sizes.pieces(SHARE, m), 4);
        workers.run(Sizes.pieces(n, width), (index, worker) -> {
            workers.checkpoint();
            int j = index * width;
            addDots(m, Math.min(width, n - j), alpha, a, aAt + j * aStride, aStride, x, xAt, y, yAt + j);
        });
    }

    private void addDots(
            int m, int n, double alpha, double[] a, int aAt, int aStride, double[] x, int xAt, double[] y, int yAt) {
        int j = 0;
        for (; j < n - 3; j += 4) {
            primitives.dotFour(m, alpha, a, aAt + j * aStride, aStride, x, xAt, y, yAt + j);
        }
        for (; j < n; j++) {
            y[yAt + j] += alpha * primitives.dot(m, a, aAt + j * aStride, x, xAt);
        }
    }
}
