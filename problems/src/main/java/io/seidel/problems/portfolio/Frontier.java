package io.seidel.problems.portfolio;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.ProblemPlugin;
import java.util.Arrays;

/** Problems that differ only in their least return: none at first, then even steps up to the highest there is. */
final class Frontier {
    private static final int RETURN_ROW = 1;

    private final Problem first;
    private final int points;
    private final double lowest;
    private final double highest;

    Frontier(Problem first, double[] means, int points, ProblemPlugin.Request request) {
        this.first = first;
        this.points = points;
        lowest = Vectors.dot(means, LeastVariance.estimate(first, request));
        highest = highest(means, first.lower()[0], first.upper()[0], lowest);
    }

    int points() {
        return points;
    }

    Problem problem(int index) {
        if (index == 0) {
            return first;
        }
        double[] lower = first.rowLower();
        lower[RETURN_ROW] = highest - (highest - lowest) * (points - 1 - index) / (points - 1);
        return first.toBuilder().rowBounds(lower, first.rowUpper()).build();
    }

    private static double highest(double[] means, double floor, double cap, double lowest) {
        double[] rising = Arrays.stream(means).sorted().toArray();
        int n = rising.length;
        if (Double.isInfinite(floor)) {
            // Unlimited short sales reach any return, so stop at the best asset's, or beyond if that is too near.
            return Math.max(rising[n - 1], lowest + (rising[n - 1] - rising[0]) / 2);
        }
        double left = 1 - n * floor;
        double highest = 0;
        for (int j = n - 1; j >= 0; j--) {
            double added = Math.min(left, cap - floor);
            highest += (floor + added) * rising[j];
            left -= added;
        }
        return highest;
    }
}
