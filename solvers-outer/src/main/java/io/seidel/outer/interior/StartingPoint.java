package io.seidel.outer.interior;

import java.util.Arrays;

/** Mehrotra's start: a least-squares fit to all sides, shifted well into the interior. */
final class StartingPoint {
    /** A side this far from the origin is usually a stand-in for infinity, and must not set the scale of the rest. */
    private static final double FAR = 1e6;

    private static final double LEAST_SHIFT = 1e-2;
    private static final double RHO = 1e-6;
    private static final double DELTA = 1e-4;

    private StartingPoint() {}

    static void find(Sides sides, NewtonSystem system) {
        for (int k = 0; k < sides.inequalities; k++) {
            sides.slack[k] = isFar(sides, k) ? Math.abs(sides.limit[k]) : 1;
            sides.multiplier[k] = 1 / sides.slack[k];
        }
        system.updateResiduals();
        system.factor(RHO, DELTA);
        Arrays.fill(system.targets, -1); // This makes each multiplier minus its slack, as in a least-squares fit.
        system.solve(Double.POSITIVE_INFINITY);
        system.advance(1, 1);
        system.fitMultipliers();
        shiftInside(sides);
        system.updateResiduals();
    }

    private static void shiftInside(Sides sides) {
        double slackShift = 0;
        double multiplierShift = 0;
        for (int k = 0; k < sides.inequalities; k++) {
            slackShift = Math.max(slackShift, -1.5 * sides.slack[k]);
            multiplierShift = Math.max(multiplierShift, -1.5 * sides.multiplier[k]);
        }
        double products = 0;
        double slacks = Double.MIN_NORMAL;
        double multipliers = Double.MIN_NORMAL;
        for (int k = 0; k < sides.inequalities; k++) {
            if (!isFar(sides, k)) {
                products += (sides.slack[k] + slackShift) * (sides.multiplier[k] + multiplierShift);
                slacks += sides.slack[k] + slackShift;
                multipliers += sides.multiplier[k] + multiplierShift;
            }
        }
        slackShift = Math.max(LEAST_SHIFT, slackShift + products / multipliers / 2);
        multiplierShift = Math.max(LEAST_SHIFT, multiplierShift + products / slacks / 2);
        for (int k = 0; k < sides.inequalities; k++) {
            sides.slack[k] += slackShift;
            sides.multiplier[k] = isFar(sides, k)
                    ? slackShift * multiplierShift / sides.slack[k]
                    : sides.multiplier[k] + multiplierShift;
        }
    }

    private static boolean isFar(Sides sides, int k) {
        return -sides.sign[k] * sides.limit[k] > FAR;
    }
}
