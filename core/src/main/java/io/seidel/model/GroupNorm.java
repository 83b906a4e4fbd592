package io.seidel.model;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.Vectors;
import java.util.Arrays;

/** weight · ‖x‖₂. */
record GroupNorm(double weight) implements ProximalTerm {
    GroupNorm {
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw new InvalidInputException("the weight of a group norm must be finite and at least 0, not " + weight);
        }
    }

    @Override
    public double value(double[] x) {
        return weight * length(x);
    }

    @Override
    public void prox(double[] v, double step) {
        double length = length(v);
        resize(v, length > step * weight ? 1 - step * weight / length : 0, v);
    }

    @Override
    public void nearestSubgradient(double[] x, double[] v) {
        if (length(x) > 0) {
            resize(x, weight / length(x), v);
        } else if (length(v) > weight) {
            resize(v, weight / length(v), v);
        }
    }

    private static double length(double[] x) {
        return Math.sqrt(Vectors.dot(x, x));
    }

    private static void resize(double[] x, double factor, double[] out) {
        Arrays.setAll(out, k -> factor * x[k]);
    }
}
