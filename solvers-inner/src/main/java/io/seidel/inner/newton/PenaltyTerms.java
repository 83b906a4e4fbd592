package io.seidel.inner.newton;

import io.seidel.linalg.Vectors;
import java.util.Arrays;

/**
 * The augmented Lagrangian's terms for the rows, or for the bounds and l1 weights, with their slacks minimised out.
 * Each is a piecewise quadratic in one value: (Ax)ᵢ or xⱼ.
 *
 * <p>A value is held as a base plus a shift. Rounding the sum would be magnified by the penalty, up to 1e9 times, into
 * the multipliers; the distance from the base to a side is rounded only once, which merely moves that side by an ulp.
 */
final class PenaltyTerms {
    final double[] base;
    /** The change of each value along the Newton direction. */
    final double[] direction;
    /** Each value less its slack. */
    final double[] violations;
    /** The multipliers that a full dual step would give. */
    final double[] estimates;

    private final double[] lower;
    private final double[] upper;
    private final double[] l1;
    private final double[] shift;
    private final boolean[] active;
    private double[] multipliers = {};
    private double[] penalties = {};
    private boolean lastWasActive;
    private double curvature;

    PenaltyTerms(double[] lower, double[] upper, double[] l1) {
        this.lower = lower;
        this.upper = upper;
        this.l1 = l1;
        base = new double[lower.length];
        direction = new double[lower.length];
        violations = new double[lower.length];
        estimates = new double[lower.length];
        shift = new double[lower.length];
        active = new boolean[lower.length];
    }

    /** Starts at {@link #base}. */
    void begin(double[] newMultipliers, double[] newPenalties) {
        multipliers = newMultipliers;
        penalties = newPenalties;
        Arrays.fill(shift, 0);
        Arrays.fill(direction, 0);
        advance(0);
    }

    /** Moves along the direction, and returns whether any term changed its piece. */
    boolean advance(double length) {
        boolean switched = false;
        for (int k = 0; k < base.length; k++) {
            shift[k] += length * direction[k];
            violations[k] = violation(k, shift[k]);
            estimates[k] = multipliers[k] - penalties[k] * violations[k];
            switched |= active[k] != lastWasActive;
            active[k] = lastWasActive;
        }
        return switched;
    }

    double shift(int k) {
        return shift[k];
    }

    /** The term's second derivative: its penalty where the slack is stuck on a side or kink, else zero. */
    double stiffness(int k) {
        return active[k] ? penalties[k] : 0;
    }

    /** How much the terms' slope along the direction has grown at this length. */
    double slopeGain(double length) {
        double gain = 0;
        curvature = 0;
        for (int k = 0; k < base.length; k++) {
            double along = direction[k];
            if (along != 0) {
                gain += penalties[k] * along * (violation(k, shift[k] + length * along) - violations[k]);
                curvature += lastWasActive ? penalties[k] * along * along : 0;
            }
        }
        return gain;
    }

    /** The terms' second derivative along the direction, at the length last given to {@link #slopeGain}. */
    double curvature() {
        return curvature;
    }

    private double violation(int k, double moved) {
        double free = multipliers[k] / penalties[k];
        lastWasActive = true;
        if (l1[k] > 0) {
            double threshold = l1[k] / penalties[k];
            double slack = base[k] + moved - free;
            if (Math.abs(slack) <= threshold) {
                return base[k] - Vectors.clip(0, lower[k], upper[k]) + moved;
            }
            free += Math.copySign(threshold, slack);
        }
        double aboveLower = base[k] - lower[k] + moved;
        if (aboveLower <= free) {
            return aboveLower;
        }
        double aboveUpper = base[k] - upper[k] + moved;
        if (aboveUpper >= free) {
            return aboveUpper;
        }
        lastWasActive = false;
        return free;
    }
}
