package io.seidel.inner.sweep;

import io.seidel.linalg.Vectors;
import io.seidel.linalg.Workers;
import java.util.Arrays;

/** Some variables that move together. */
final class Block {
    final int[] variables;
    private final BlockMatrix matrix;
    private final Nonsmooth nonsmooth;
    private final ActiveSet activeSet;
    private final ProximalGradient proximalGradient;
    private final double[] values;
    private final double[] slopes;

    Block(int[] variables, BlockMatrix matrix, Nonsmooth nonsmooth, Workers workers) {
        this.variables = variables;
        this.matrix = matrix;
        this.nonsmooth = nonsmooth;
        activeSet = new ActiveSet(variables, matrix, nonsmooth, workers);
        proximalGradient = new ProximalGradient(variables, matrix, nonsmooth, workers);
        values = new double[variables.length];
        slopes = new double[variables.length];
    }

    void forget() {
        matrix.forget();
    }

    /** Takes as many other variables. */
    void replace(int[] others) {
        System.arraycopy(others, 0, variables, 0, variables.length);
        forget();
    }

    /** v ← D⁻¹v. */
    void solve(double[] v) {
        boolean[] all = new boolean[v.length];
        Arrays.fill(all, true);
        matrix.solve(all, v);
    }

    /** Moves the variables ω of the way to the minimiser over this block. */
    void relax(RunningGradient gradient, double omega) {
        double[] x = gradient.iterate().x();
        boolean hasTerm = false;
        for (int k = 0; k < variables.length; k++) {
            values[k] = x[variables[k]];
            slopes[k] = gradient.get(variables[k]);
            hasTerm |= nonsmooth.termOf[variables[k]] >= 0;
        }
        if (hasTerm) {
            proximalGradient.minimise(values, slopes);
        } else {
            activeSet.minimise(values, slopes);
            if (omega != 1) {
                stretch(x, omega);
            }
        }
        gradient.move(variables, values);
    }

    /**
     * Relaxation must not undo an exact landing on a bound or kink, nor cross one: a move that ends on a corner is
     * taken as it is, and a lengthened one stops at the first corner.
     */
    private void stretch(double[] x, double omega) {
        double length = omega;
        for (int k = 0; k < variables.length; k++) {
            int j = variables[k];
            double move = values[k] - x[j];
            if (move != 0) {
                if (nonsmooth.isAtCorner(j, values[k])) {
                    return;
                }
                double end =
                        move > 0 ? nonsmooth.pieceUpper(j, values[k], move) : nonsmooth.pieceLower(j, values[k], move);
                length = Math.min(length, (end - x[j]) / move);
            }
        }
        for (int k = 0; k < variables.length; k++) {
            int j = variables[k];
            values[k] = Vectors.clip(x[j] + length * (values[k] - x[j]), nonsmooth.lower[j], nonsmooth.upper[j]);
        }
    }
}
