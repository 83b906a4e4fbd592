package io.seidel.outer.alm;

import io.seidel.linalg.Vectors;
import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.Context;
import io.seidel.spi.InnerSolver;
import io.seidel.spi.Iterate;

/**
 * For a fixed effort per step: one β that keeps the relative primal and dual residuals alike. Each change makes the
 * wait for the next longer, so that the iteration settles into one of fixed penalty.
 */
final class BalancedPenalty implements PenaltyRule {
    private static final double LEAST = 1e-6;
    private static final double LARGEST = 1e6;
    private static final double FIRST_WAIT = 20;
    private static final double WAIT_GROWTH = 1.2;
    /** Residuals oscillate, so each decision rests on the largest of this many steps. */
    private static final int SAMPLES = 5;

    private static final double LEAST_CHANGE = 3;
    private static final double LARGEST_CHANGE = 10;
    private static final double TINY = 1e-30;

    private final AugmentedLagrangian lagrangian;
    private final InnerSolver inner;
    private final Context context;
    private final double costSize;
    private double penalty = 1;
    private double wait = FIRST_WAIT;
    private int steps;
    private double primal;
    private double dual;

    BalancedPenalty(AugmentedLagrangian lagrangian, InnerSolver inner, Context context) {
        this.lagrangian = lagrangian;
        this.inner = inner;
        this.context = context;
        costSize = Vectors.maxNorm(lagrangian.problem().linear());
    }

    @Override
    public void observe(Iterate iterate, Violations violations, int effort) {
        if (++steps > wait - SAMPLES && iterate.y().length > 0) {
            double residual = inner.residual(lagrangian, iterate);
            double gradientSize = costSize;
            for (int j = 0; j < iterate.x().length; j++) {
                gradientSize =
                        Math.max(gradientSize, Math.abs(context.hessianProduct().get(j)));
            }
            double primalSize = Math.max(Vectors.maxNorm(iterate.s()), Vectors.maxNorm(iterate.x()));
            // With no objective the iteration does not depend on β, and there is nothing to balance.
            if (gradientSize > 0) {
                primal = Math.max(primal, violations.maxNorm() / (primalSize + TINY));
                dual = Math.max(dual, residual / Math.max(gradientSize, Vectors.maxNorm(iterate.y())));
            }
        }
    }

    @Override
    public boolean adapt(Violations violations) {
        if (steps < wait) {
            return false;
        }
        double change = Vectors.clip(Math.sqrt((primal + TINY) / (dual + TINY)), 1 / LARGEST_CHANGE, LARGEST_CHANGE);
        double next = Vectors.clip(penalty * change, LEAST, LARGEST);
        steps = 0;
        primal = 0;
        dual = 0;
        if (!(Math.max(next / penalty, penalty / next) >= LEAST_CHANGE)) {
            return false;
        }
        penalty = next;
        wait *= WAIT_GROWTH;
        PenaltyRule.setAll(lagrangian, penalty);
        return true;
    }
}
