package io.seidel.problems.libsvm;

import io.seidel.linalg.SparseMatrix;

/** Labelled sparse points, in the file's order. */
public final class Examples {
    private final double[] labels;
    private final SparseMatrix points;
    private final int firstIndex;

    Examples(double[] labels, SparseMatrix points, int firstIndex) {
        this.labels = labels;
        this.points = points;
        this.firstIndex = firstIndex;
    }

    public int count() {
        return labels.length;
    }

    public double label(int example) {
        return labels[example];
    }

    /** A column for each example and a row for each feature, so that unused features take no room in it. */
    public SparseMatrix points() {
        return points;
    }

    /** The file's index of the first feature: 0 or 1. */
    public int firstIndex() {
        return firstIndex;
    }

    /** ‖pᵢ − pⱼ‖², summed from differences, so that near points lose no digits. */
    public double squaredDistance(int i, int j) {
        return squaredDistance(points, i, points, j);
    }

    /** The same between column i of a and column j of b. */
    public static double squaredDistance(SparseMatrix a, int i, SparseMatrix b, int j) {
        double sum = 0;
        int p = a.start(i);
        int q = b.start(j);
        while (p < a.end(i) || q < b.end(j)) {
            int left = p < a.end(i) ? a.row(p) : Integer.MAX_VALUE;
            int right = q < b.end(j) ? b.row(q) : Integer.MAX_VALUE;
            double difference = (left <= right ? a.value(p++) : 0) - (right <= left ? b.value(q++) : 0);
            sum += difference * difference;
        }
        return sum;
    }
}
