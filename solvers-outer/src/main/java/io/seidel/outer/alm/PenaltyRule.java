package io.seidel.outer.alm;

import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.Context;
import io.seidel.spi.InnerSolver;
import io.seidel.spi.Iterate;
import java.util.Arrays;

/** Moves the penalties between steps. */
interface PenaltyRule {
    PenaltyRule FIXED = violations -> false;

    /** The rule that suits the inner solver. */
    static PenaltyRule adaptive(
            AugmentedLagrangian lagrangian, InnerSolver inner, ForcingSequence forcing, Context context) {
        // Without rows, only a direct solver's proximal term has anything to adapt.
        if (lagrangian.problem().rows() > 0 || inner.accuracy() == InnerSolver.Accuracy.DIRECT) {
            context.declareNonlinear("the penalty adapts: set penalty to a number, such as 1");
        }
        return switch (inner.accuracy()) {
            case DIRECT -> new RisingPenalties(lagrangian);
            case ITERATIVE -> new PacedPenalty(lagrangian, forcing);
            case FIXED_EFFORT -> new BalancedPenalty(lagrangian, inner, context);
        };
    }

    /** Gives every row and bound the same penalty. */
    static void setAll(AugmentedLagrangian lagrangian, double penalty) {
        Arrays.fill(lagrangian.penalties(), penalty);
        Arrays.fill(lagrangian.boundPenalties(), penalty);
    }

    /** Sees the starting point. */
    default void start(Iterate iterate) {}

    /** Sees the minimiser before the multipliers move, and the inner iterations that it took. */
    default void observe(Iterate iterate, Violations violations, int effort) {}

    /** Returns whether any penalty changed. */
    boolean adapt(Violations violations);
}
