package io.seidel.outer.alm;

import io.seidel.linalg.Vectors;
import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.Iterate;
import java.util.Arrays;

/**
 * For a direct inner solver, which large penalties do not slow: each constraint's penalty rises while its violation
 * falls too slowly. A fading proximal term keeps the subproblems strictly convex.
 */
final class RisingPenalties implements PenaltyRule {
    private static final double FIRST_PENALTY = 10;
    private static final double WARM_PENALTY = 1e6;
    private static final double LARGEST_PENALTY = 1e9;
    private static final double LARGEST_RISE = 10;
    /** The share of a violation that may be left after a step. */
    private static final double ENOUGH_PROGRESS = 0.25;

    private static final double FIRST_PROXIMAL_WEIGHT = 1e-4;
    private static final double LEAST_PROXIMAL_WEIGHT = 1e-10;

    private final AugmentedLagrangian lagrangian;
    private final Violations previous;

    RisingPenalties(AugmentedLagrangian lagrangian) {
        this.lagrangian = lagrangian;
        previous = new Violations(lagrangian.problem());
    }

    /** Near a solution few constraints switch, so the penalties can be large at once, and the same in every solve. */
    @Override
    public void start(Iterate iterate) {
        boolean warm = Vectors.maxNorm(iterate.y()) > 0 || Vectors.maxNorm(iterate.z()) > 0;
        PenaltyRule.setAll(lagrangian, warm ? WARM_PENALTY : FIRST_PENALTY);
        lagrangian.setProximalWeight(warm ? LEAST_PROXIMAL_WEIGHT : FIRST_PROXIMAL_WEIGHT);
        if (warm) {
            Arrays.fill(previous.rows(), Double.POSITIVE_INFINITY);
            Arrays.fill(previous.bounds(), Double.POSITIVE_INFINITY);
        }
    }

    @Override
    public boolean adapt(Violations violations) {
        double worst = violations.maxNorm();
        double weight = lagrangian.proximalWeight();
        lagrangian.setProximalWeight(Math.max(LEAST_PROXIMAL_WEIGHT, weight / 10));
        return raise(lagrangian.penalties(), violations.rows(), previous.rows(), worst)
                | raise(lagrangian.boundPenalties(), violations.bounds(), previous.bounds(), worst)
                | weight != lagrangian.proximalWeight();
    }

    private static boolean raise(double[] penalties, double[] violations, double[] previous, double worst) {
        boolean changed = false;
        for (int k = 0; k < penalties.length; k++) {
            double size = Math.abs(violations[k]);
            if (size > ENOUGH_PROGRESS * previous[k]) {
                double raised = Math.min(LARGEST_PENALTY, penalties[k] * Math.max(1, LARGEST_RISE * size / worst));
                changed |= raised != penalties[k];
                penalties[k] = raised;
            }
            previous[k] = size;
        }
        return changed;
    }
}
