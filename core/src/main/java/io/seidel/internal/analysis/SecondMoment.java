package io.seidel.internal.analysis;

import io.seidel.analysis.Eigenvalue;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Vectors;
import io.seidel.linalg.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * ρ(E[M ⊗ M]) without the Kronecker product. It is the rightmost eigenvalue of X ↦ E[MXMᵀ], which keeps the cone of
 * semidefinite matrices, so Arnoldi's method finds it from X = I.
 */
final class SecondMoment {
    private static final int MOST_STEPS = 300;
    private static final int LEAST_STEPS = 60;
    private static final int STEPS_PER_CHECK = 10;
    /** In floating-point operations. */
    private static final double BUDGET = 1.5e11;

    private final Outcomes outcomes;
    private final Kernels kernels;
    private final Workers workers;
    private final List<Square> basis = new ArrayList<>();
    private final double[][] hessenberg = new double[MOST_STEPS][MOST_STEPS + 1];

    private SecondMoment(Outcomes outcomes, Kernels kernels, Workers workers) {
        this.outcomes = outcomes;
        this.kernels = kernels;
        this.workers = workers;
    }

    /** Empty if the estimate has not settled when the budget is spent. */
    static OptionalDouble radius(Outcomes outcomes, Kernels kernels, Workers workers) {
        double stepCost = 4 * Math.pow(outcomes.order(), 3) * outcomes.chances().length;
        int steps = (int) Math.min(MOST_STEPS, BUDGET / stepCost);
        return steps < LEAST_STEPS
                ? OptionalDouble.empty()
                : new SecondMoment(outcomes, kernels, workers).iterate(steps, outcomes.exact() ? 1e-10 : 1e-7);
    }

    private OptionalDouble iterate(int mostSteps, double settled) {
        int order = outcomes.order();
        Square next = new Square(order);
        for (int i = 0; i < order; i++) {
            next.add(i, i, 1 / Math.sqrt(order));
        }
        double estimate = Double.NaN;
        for (int size = 1; size <= mostSteps; size++) {
            basis.add(next);
            next = apply(next);
            boolean exhausted = !orthonormalise(next.entries(), hessenberg[size - 1]);
            if (exhausted || size % STEPS_PER_CHECK == 0) {
                double previous = estimate;
                estimate = rightmostRitzValue(size);
                if (exhausted || Math.abs(estimate - previous) <= settled * Math.max(1, estimate)) {
                    return OptionalDouble.of(Math.max(0, estimate));
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** E[MXMᵀ] for a symmetric X, made exactly symmetric. */
    private Square apply(Square x) {
        int order = x.order();
        Square sum = new Square(order);
        Square half = new Square(order);
        for (int k = 0; k < outcomes.chances().length; k++) {
            workers.checkpoint();
            Square m = outcomes.matrices().get(k);
            Arrays.fill(half.entries(), 0);
            m.addTimesTransposed(1, x, half, kernels);
            half.addTimesTransposed(outcomes.chances()[k], m, sum, kernels);
        }
        Arrays.setAll(half.entries(), k -> (sum.entries()[k] + sum.get(k / order, k % order)) / 2);
        return half;
    }

    /** Gram-Schmidt, twice. Returns false if nothing but rounding is left. */
    private boolean orthonormalise(double[] v, double[] coefficients) {
        double before = Math.sqrt(Vectors.dot(v, v));
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < basis.size(); k++) {
                double share = Vectors.dot(basis.get(k).entries(), v);
                coefficients[k] += share;
                Vectors.addScaled(-share, basis.get(k).entries(), v);
            }
        }
        double length = Math.sqrt(Vectors.dot(v, v));
        coefficients[basis.size()] = length;
        Arrays.setAll(v, k -> v[k] / length);
        return length > 1e-12 * Math.max(1, before);
    }

    private double rightmostRitzValue(int size) {
        Square projected = new Square(size);
        for (int column = 0; column < size; column++) {
            System.arraycopy(hessenberg[column], 0, projected.entries(), column * size, size);
        }
        return projected.eigenvalues().stream()
                .mapToDouble(Eigenvalue::real)
                .max()
                .orElseThrow();
    }
}
