package io.seidel.spark.consensus;

import io.seidel.linalg.Vectors;

/** ρ, by residual balancing. A change costs every part a factorisation, so each one makes the next wait longer. */
final class Penalty {
    private static final double FIRST_WAIT = 10;
    private static final double WAIT_GROWTH = 1.3;
    private static final double LEAST_CHANGE = 3;
    private static final double LARGEST_CHANGE = 30;
    /** Parts that contradict each other would drive it up until the rows are lost in rounding. */
    private static final double RANGE = 1e6;

    private final double[] weights;
    private final double[] holders;
    private double value = 1;
    private double wait = FIRST_WAIT;
    private double due = FIRST_WAIT;

    Penalty(double[] weights, double[] holders) {
        this.weights = weights;
        this.holders = holders;
    }

    double value() {
        return value;
    }

    boolean isDue(int round) {
        return round >= due;
    }

    /**
     * Splits a plain ADMM step into the move of v, which is the dual residual, and that of the multipliers, which is
     * the primal one. Each is weighed against the size of the other's variables.
     *
     * @param sum Σᵢ sᵢ before the round
     * @param next v after that step
     * @return whether ρ has changed
     */
    boolean adapt(int round, Report report, double[] sum, double[] v, double[] next) {
        double dual = 0;
        double size = 0;
        double overlap = 0;
        for (int j = 0; j < v.length; j++) {
            double move = next[j] - v[j];
            dual += weights[j] * holders[j] * move * move;
            size += weights[j] * holders[j] * v[j] * v[j];
            overlap += weights[j] * move * (report.proposals()[j] - sum[j]);
        }
        double primal = Math.max(0, report.steps() - 2 * overlap + dual);
        // All four are squares, and ρ goes half the way.
        double factor = Math.sqrt(Math.sqrt(primal / size * report.multipliers() / dual));
        double before = value;
        if (factor > LEAST_CHANGE || factor < 1 / LEAST_CHANGE) {
            value = Vectors.clip(value * Vectors.clip(factor, 1 / LARGEST_CHANGE, LARGEST_CHANGE), 1 / RANGE, RANGE);
            wait *= WAIT_GROWTH;
        }
        due = round + wait;
        return value != before;
    }
}
