package io.seidel.internal.analysis;

import java.util.Arrays;

/**
 * A spectral radius, and how far off it may be.
 *
 * @param error three standard errors if it was sampled, and otherwise an allowance for rounding
 */
record Radius(double value, double error) {
    private static final double ROUNDING = 1e-9;

    static Radius exact(double value) {
        return new Radius(value, ROUNDING);
    }

    /** The batches' bias counts as error too: a radius is biased upwards, and more so from fewer samples. */
    static Radius sampled(double value, double[] batches) {
        double squares = Arrays.stream(batches)
                .map(batch -> (batch - value) * (batch - value))
                .sum();
        return new Radius(value, ROUNDING + 3 * Math.sqrt(squares / (batches.length * (batches.length - 1.0))));
    }

    boolean isBelowOne() {
        return value + error < 1;
    }

    boolean isAboveOne() {
        return value - error > 1;
    }
}
