package io.seidel.problems.lasso;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.problems.dataset.Dataset;
import java.util.Arrays;

/**
 * The loss ‖y − Xw − b‖²/(2n) as a quadratic. With few features its variables are w, and H is their covariance.
 * Otherwise H = FᵀF stays factored, and one more variable is the part of the intercept that centring did not remove.
 */
final class LeastSquares {
    /** Up to this many features the covariance is cheap, whatever the data. */
    private static final int FEW = 500;

    /** Beyond this many it would take over 128 MB. */
    private static final int MANY = 4000;

    private final Centred data;
    private final double[] linear;
    private final Hessian unridged;

    LeastSquares(Dataset examples, Kernels kernels) {
        data = new Centred(examples);
        int p = examples.features();
        boolean few =
                p <= FEW || p <= MANY && (long) p * p <= 4L * examples.points().entries();
        unridged = few
                ? Hessian.denseInPlace(p, data.covariance(kernels))
                : Hessian.lowRank(new double[p + 1], data.factorWithOnes());
        linear = Arrays.copyOf(data.covarianceWithTarget(), unridged.size());
        Arrays.setAll(linear, j -> 0 - linear[j]);
    }

    int variables() {
        return linear.length;
    }

    /** The least l1 weight at which w = 0 is optimal. */
    double zeroingWeight(boolean nonNegative) {
        return nonNegative ? Math.max(0, -Arrays.stream(linear).min().orElseThrow()) : Vectors.maxNorm(linear);
    }

    /** The loss plus ridge · ‖w‖²/2. Without a ridge, all problems share one H. */
    Problem.Builder withRidge(double ridge) {
        return Problem.builder(variables())
                .hessian(ridge == 0 ? unridged : ridged(ridge))
                .knownConvex()
                .linear(linear)
                .constant(data.targetVariance() / 2);
    }

    /** A vector with one value for each coefficient, and another for the intercept's variable if there is one. */
    double[] perVariable(double coefficient, double intercept) {
        double[] values = Vectors.filled(variables(), intercept);
        Arrays.fill(values, 0, data.features(), coefficient);
        return values;
    }

    /** The best b for these coefficients. */
    double intercept(double[] w) {
        return data.intercept(w);
    }

    private Hessian ridged(double ridge) {
        if (unridged.storage() == Hessian.Storage.LOW_RANK) {
            return Hessian.lowRank(perVariable(ridge, 0), unridged.factor());
        }
        int p = variables();
        double[] entries = new double[p * p];
        Arrays.setAll(entries, k -> unridged.get(k % p, k / p) + (k % p == k / p ? ridge : 0));
        return Hessian.denseInPlace(p, entries);
    }
}
