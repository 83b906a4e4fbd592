package io.seidel.solve;

/** A proof that a problem has no solution, checked on the original data and scaled so that its largest entry is 1. */
public sealed interface Certificate {
    /**
     * Weights on the rows and bounds, positive on lower sides, with Aᵀy + z = 0. Adding up the constraints with these
     * weights says that 0 is at least a positive number.
     */
    record Infeasible(double[] y, double[] z) implements Certificate {}

    /** A direction with Hx = 0 along which the objective improves and no constraint ever binds. */
    record Unbounded(double[] x) implements Certificate {}
}
