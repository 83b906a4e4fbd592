package io.seidel.model;

import io.seidel.linalg.Vectors;
import java.util.Arrays;

/** A proximal term applied to some of a problem's variables. */
public final class Term {
    private static final int MOST_ROUNDS = 1000;

    private final ProximalTerm function;
    private final int[] variables;

    Term(ProximalTerm function, int[] variables) {
        this.function = function;
        this.variables = variables.clone();
    }

    /** The function that is applied. */
    public ProximalTerm function() {
        return function;
    }

    /** A copy of the indices of the function's arguments, in order. */
    public int[] variables() {
        return variables.clone();
    }

    /** This term's entries of a vector over all variables, as a new array. */
    public double[] pick(double[] all) {
        double[] own = new double[variables.length];
        Arrays.setAll(own, k -> all[variables[k]]);
        return own;
    }

    /** The function's proximal operator restricted to a box. All three arrays are over this term's variables. */
    public void proxWithin(double[] v, double step, double[] lower, double[] upper) {
        // Dykstra's alternation. It ends in the first round without bounds, and on one variable.
        double[] point = v.clone();
        double[] boxShare = new double[v.length];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Arrays.setAll(v, k -> point[k] - boxShare[k]);
            function.prox(v, step);
            double disagreement = 0;
            for (int k = 0; k < v.length; k++) {
                double inside = Vectors.clip(v[k] + boxShare[k], lower[k], upper[k]);
                disagreement = Math.max(disagreement, Math.abs(v[k] - inside));
                boxShare[k] += v[k] - inside;
                v[k] = inside;
            }
            if (v.length == 1 || disagreement <= Math.ulp(Vectors.maxNorm(point))) {
                return;
            }
        }
    }
}
