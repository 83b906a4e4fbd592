package io.seidel.outer.correction;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.Correction;
import io.seidel.spi.Iterate;
import java.util.Arrays;

/** An iterate as one vector (x, s, y/β, z/β), whose entries are all in the units of x or Ax. */
final class FlatIterate {
    private FlatIterate() {}

    static int length(Problem problem) {
        return 2 * (problem.variables() + problem.rows());
    }

    static void pack(Iterate iterate, AugmentedLagrangian lagrangian, double[] flat) {
        int n = iterate.x().length;
        int m = iterate.s().length;
        for (int j = 0; j < n; j++) {
            flat[j] = iterate.x()[j];
            flat[n + j] = iterate.z()[j] / lagrangian.boundPenalties()[j];
        }
        for (int i = 0; i < m; i++) {
            flat[2 * n + i] = iterate.s()[i];
            flat[2 * n + m + i] = iterate.y()[i] / lagrangian.penalties()[i];
        }
    }

    static void unpack(double[] flat, AugmentedLagrangian lagrangian, Iterate iterate) {
        int n = iterate.x().length;
        int m = iterate.s().length;
        for (int j = 0; j < n; j++) {
            iterate.x()[j] = flat[j];
            iterate.z()[j] = flat[n + j] * lagrangian.boundPenalties()[j];
        }
        for (int i = 0; i < m; i++) {
            iterate.s()[i] = flat[2 * n + i];
            iterate.y()[i] = flat[2 * n + m + i] * lagrangian.penalties()[i];
        }
    }

    /** Writes the prediction and its distance from the previous iterate, and returns that distance's length. */
    static double packStep(Correction.Step step, Iterate predicted, double[] prediction, double[] residual) {
        pack(predicted, step.lagrangian(), prediction);
        pack(step.previous(), step.lagrangian(), residual);
        Arrays.setAll(residual, k -> prediction[k] - residual[k]);
        return Math.sqrt(Vectors.dot(residual, residual));
    }
}
