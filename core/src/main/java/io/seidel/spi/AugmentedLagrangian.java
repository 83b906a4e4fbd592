package io.seidel.spi;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;

/**
 * The function that an inner solver minimises over x and l ≤ s ≤ u, at the iterate's multipliers:
 *
 * <pre>f(x) − yᵀ(Ax − s) + ½ Σ βᵢ(Ax − s)ᵢ² + (ρ/2)‖x − centre‖²</pre>
 *
 * <p>A solver either keeps x within its bounds, or splits off a copy w that carries the bounds and θ and treats
 * x − w = 0 like the rows, with multipliers z and the bound penalties. The outer method owns the arrays here.
 */
public final class AugmentedLagrangian {
    private final Problem problem;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final double[] penalties;
    private final double[] boundPenalties;
    private final double[] centre;
    private double proximalWeight;

    /** With one penalty β everywhere and no proximal term. */
    public AugmentedLagrangian(Problem problem, double penalty) {
        this.problem = problem;
        rowLower = problem.rowLower();
        rowUpper = problem.rowUpper();
        penalties = Vectors.filled(problem.rows(), penalty);
        boundPenalties = Vectors.filled(problem.variables(), penalty);
        centre = new double[problem.variables()];
    }

    /** The problem whose objective is f. */
    public Problem problem() {
        return problem;
    }

    /** β for each row. */
    public double[] penalties() {
        return penalties;
    }

    /** β for each variable's copy. */
    public double[] boundPenalties() {
        return boundPenalties;
    }

    /** ρ. */
    public double proximalWeight() {
        return proximalWeight;
    }

    /** Sets ρ. Only the outer method does. */
    public void setProximalWeight(double weight) {
        proximalWeight = weight;
    }

    /** The centre of the proximal term. */
    public double[] centre() {
        return centre;
    }

    /** Minimises over the slacks, in closed form, given the product Ax. */
    public void fitSlacks(Iterate iterate, double[] ax) {
        double[] s = iterate.s();
        double[] y = iterate.y();
        for (int i = 0; i < s.length; i++) {
            s[i] = Vectors.clip(ax[i] - y[i] / penalties[i], rowLower[i], rowUpper[i]);
        }
    }
}
