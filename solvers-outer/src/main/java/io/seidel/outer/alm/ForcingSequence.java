package io.seidel.outer.alm;

import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.InnerSolver;
import io.seidel.spi.Iterate;

/** The inner tolerances ηₖ = Rᵏ⁺¹ times the first residual. */
final class ForcingSequence {
    private final double ratio;
    private double tolerance;
    private boolean started;

    ForcingSequence(double ratio) {
        this.ratio = ratio;
    }

    double next(InnerSolver inner, AugmentedLagrangian lagrangian, Iterate iterate) {
        if (!started && inner.accuracy() != InnerSolver.Accuracy.FIXED_EFFORT) {
            tolerance = inner.residual(lagrangian, iterate);
            started = tolerance > 0;
        }
        tolerance *= ratio;
        return tolerance;
    }

    /** R. */
    double ratio() {
        return ratio;
    }

    /** The latest tolerance. */
    double tolerance() {
        return tolerance;
    }
}
