package io.seidel.problems.lasso;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.problems.dataset.Dataset;
import java.util.Arrays;

/**
 * Examples with the mean taken off the target, and off each feature that most examples have. The other features stay
 * sparse: their mean is at most their standard deviation, so moments lose no digits to it.
 */
final class Centred {
    /** Examples per dense update of the covariance. */
    private static final int PANEL = 256;

    /** A dense update does about this many products in the time of one sparse product. */
    private static final int DENSE_SPEED = 16;

    private final int n;
    private final int p;
    /** A column for each feature. */
    private final SparseMatrix x;

    private final double[] y;
    private final double targetMean;
    private final double[] shifts;
    /** The means that the features have after their shifts. */
    private final double[] means;

    Centred(Dataset data) {
        n = data.count();
        p = data.features();
        targetMean = mean(data.targets());
        y = Arrays.stream(data.targets()).map(target -> target - targetMean).toArray();
        shifts = new double[p];
        x = shifted(data.points().transpose());
        means = new double[p];
        x.multiplyTransposed(Vectors.filled(n, 1.0 / n), means);
    }

    int features() {
        return p;
    }

    double targetVariance() {
        return Vectors.dot(y, y) / n;
    }

    double[] covarianceWithTarget() {
        double[] covariance = new double[p];
        Arrays.setAll(covariance, j -> x.columnDot(j, y) / n);
        return covariance;
    }

    double intercept(double[] w) {
        return targetMean - Vectors.dot(shifts, w) - Vectors.dot(means, w);
    }

    /** [X 1] / √n. */
    SparseMatrix factorWithOnes() {
        SparseMatrix.Builder factor = SparseMatrix.builder(n, p + 1).addAll(0, 0, x);
        for (int i = 0; i < n; i++) {
            factor.add(i, p, 1);
        }
        return factor.build().scaled(Vectors.filled(n, 1 / Math.sqrt(n)), Vectors.filled(p + 1, 1));
    }

    /** The features' covariance over n, as p² entries. */
    double[] covariance(Kernels kernels) {
        SparseMatrix examples = x.transpose();
        double density = x.entries() / ((double) n * p);
        double[] gram = new double[p * p];
        for (int first = 0; first < n; first += PANEL) {
            kernels.workers().checkpoint();
            int end = Math.min(n, first + PANEL);
            if (DENSE_SPEED * density * density > 1) {
                addDensely(examples, first, end, gram, kernels);
            } else {
                addSparsely(examples, first, end, gram);
            }
        }
        for (int j = 0; j < p; j++) {
            for (int i = j; i < p; i++) {
                gram[i + j * p] = gram[i + j * p] / n - means[i] * means[j];
                gram[j + i * p] = gram[i + j * p];
            }
        }
        return gram;
    }

    private void addDensely(SparseMatrix examples, int first, int end, double[] lower, Kernels kernels) {
        double[] panel = new double[p * (end - first)];
        for (int i = first; i < end; i++) {
            for (int k = examples.start(i); k < examples.end(i); k++) {
                panel[examples.row(k) + (i - first) * p] = examples.value(k);
            }
        }
        kernels.rankUpdate(true, p, p, end - first, 1, panel, 0, p, panel, 0, p, lower, 0, p);
    }

    private void addSparsely(SparseMatrix examples, int first, int end, double[] lower) {
        for (int i = first; i < end; i++) {
            for (int k = examples.start(i); k < examples.end(i); k++) {
                for (int l = k; l < examples.end(i); l++) {
                    lower[examples.row(l) + examples.row(k) * p] += examples.value(l) * examples.value(k);
                }
            }
        }
    }

    private SparseMatrix shifted(SparseMatrix raw) {
        SparseMatrix.Builder shifted = SparseMatrix.builder(n, p);
        for (int j = 0; j < p; j++) {
            if (raw.end(j) - raw.start(j) <= n / 2) {
                for (int k = raw.start(j); k < raw.end(j); k++) {
                    shifted.add(raw.row(k), j, raw.value(k));
                }
                continue;
            }
            double[] column = new double[n];
            raw.addColumn(j, 1, column);
            shifts[j] = mean(column);
            for (int i = 0; i < n; i++) {
                shifted.add(i, j, column[i] - shifts[j]);
            }
        }
        return shifted.build();
    }

    /** Summed from the first value, so that a constant's mean is that constant to the bit. */
    private static double mean(double[] values) {
        return values[0] + Arrays.stream(values).map(value -> value - values[0]).sum() / values.length;
    }
}
