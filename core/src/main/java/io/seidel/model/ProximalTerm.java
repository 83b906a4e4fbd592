package io.seidel.model;

import io.seidel.linalg.Vectors;

/** A closed convex function θ of a few variables, known by its value and its proximal operator. It keeps no state. */
public interface ProximalTerm {
    /** weight · ‖x‖₂, the penalty of the group lasso. */
    static ProximalTerm groupL2(double weight) {
        return new GroupNorm(weight);
    }

    /** θ(x). */
    double value(double[] x);

    /** Replaces v by the x that minimises step · θ(x) + ½‖x − v‖². */
    void prox(double[] v, double step);

    /**
     * Replaces v by the subgradient of θ at x that is nearest to it, which the stopping test needs. The default takes
     * one short proximal step from x, and so gives a subgradient at a point within a thousandth of the dual residual
     * of x. Override it where there is a formula.
     */
    default void nearestSubgradient(double[] x, double[] v) {
        double step = 0x1p-10;
        double[] point = x.clone();
        Vectors.addScaled(step, v, point);
        prox(point, step);
        for (int k = 0; k < v.length; k++) {
            v[k] += (x[k] - point[k]) / step;
        }
    }
}
