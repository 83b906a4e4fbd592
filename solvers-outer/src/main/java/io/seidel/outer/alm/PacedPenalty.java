package io.seidel.outer.alm;

import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.Iterate;

/**
 * For an iterative inner solver. Inner work per step stays bounded only while the multipliers converge at least as
 * fast as the forcing sequence, and grows with the penalty beyond that. So β doubles while they lag, and halves when
 * the inner solver labours although they do not.
 */
final class PacedPenalty implements PenaltyRule {
    private static final double LEAST = 1e-6;
    private static final double LARGEST = 1e6;
    /** Inner iterations per step that count as labour. */
    private static final int LABOUR = 200;

    private final AugmentedLagrangian lagrangian;
    private final ForcingSequence forcing;
    private double penalty = 1;
    private double previous = Double.POSITIVE_INFINITY;
    private int effort;

    PacedPenalty(AugmentedLagrangian lagrangian, ForcingSequence forcing) {
        this.lagrangian = lagrangian;
        this.forcing = forcing;
    }

    @Override
    public void observe(Iterate iterate, Violations violations, int innerIterations) {
        effort = innerIterations;
    }

    @Override
    public boolean adapt(Violations violations) {
        double violation = violations.maxNorm();
        // A violation that the inner solver's own error explains says nothing about the multipliers.
        boolean lagging = violation > forcing.ratio() * previous && penalty * violation > forcing.tolerance();
        previous = violation;
        double next = lagging && effort < LABOUR ? 2 * penalty : !lagging && effort >= LABOUR ? penalty / 2 : penalty;
        if (next == penalty || next < LEAST || next > LARGEST) {
            return false;
        }
        penalty = next;
        PenaltyRule.setAll(lagrangian, penalty);
        return true;
    }
}
