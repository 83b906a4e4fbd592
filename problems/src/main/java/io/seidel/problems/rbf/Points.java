package io.seidel.problems.rbf;

import io.seidel.linalg.SparseMatrix;
import io.seidel.problems.libsvm.Examples;

/** The columns of a matrix as arguments of the kernel exp(−γ‖p − q‖²), whose exponent is 2γpᵀq − γ‖p‖² − γ‖q‖². */
public final class Points {
    /** Where γ‖p‖² is larger than this, the expanded exponent may keep fewer than twelve decimals. */
    private static final double FAR = 1e3;

    /** Below this exponent, a kernel value is lost beside the diagonal's 1 whatever its own digits are. */
    private static final double NEGLIGIBLE = -50;

    /** A generous bound on the expanded exponent's error, as a share of its terms. */
    private static final double ROUNDING = 1e-12;

    private final SparseMatrix matrix;
    private final double gamma;
    private final double[] sizes;
    private final double largest;

    public Points(SparseMatrix matrix, double gamma) {
        this.matrix = matrix;
        this.gamma = gamma;
        sizes = new double[matrix.columns()];
        double most = 0;
        for (int j = 0; j < sizes.length; j++) {
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                sizes[j] += matrix.value(k) * matrix.value(k);
            }
            sizes[j] *= gamma;
            most = Math.max(most, sizes[j]);
        }
        largest = most;
    }

    SparseMatrix matrix() {
        return matrix;
    }

    int count() {
        return sizes.length;
    }

    double gamma() {
        return gamma;
    }

    /** γ‖pⱼ‖². */
    double size(int j) {
        return sizes[j];
    }

    /** Whether some point is so far from the origin that expanded exponents need to be {@link #mended}. */
    boolean isFar() {
        return largest > FAR;
    }

    /** The exponent between point i and another set's point j, summed again from differences if its digits matter. */
    double mended(double expanded, int i, Points others, int j) {
        return expanded < NEGLIGIBLE - ROUNDING * (sizes[i] + others.sizes[j]) && Double.isFinite(expanded)
                ? expanded
                : exponent(i, others, j);
    }

    double exponent(int i, Points others, int j) {
        return -gamma * Examples.squaredDistance(matrix, i, others.matrix, j);
    }
}
