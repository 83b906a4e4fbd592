package io.seidel.inner.sweep;

import io.seidel.inner.linear.DenseFactor;
import io.seidel.linalg.Kernels;
import java.util.Arrays;

/** A block held densely. A column is computed when first needed, so variables that rest on a bound cost nothing. */
final class DenseBlock implements BlockMatrix {
    /** A new factor of order n costs about as much as dropping n over this many variables. */
    private static final int DROPS_PER_FACTOR = 40;

    private final int[] variables;
    private final Curvature curvature;
    private final Kernels kernels;
    private final double[][] columns;
    private final boolean[] known;
    private final double[] packed;
    // Corrections solve with the whole block between two sweeps, which must not evict the sweep's own factor.
    private final Face whole;
    private final Face partial;

    DenseBlock(int[] variables, Curvature curvature, Kernels kernels) {
        this.variables = variables;
        this.curvature = curvature;
        this.kernels = kernels;
        columns = new double[variables.length][0];
        known = new boolean[variables.length];
        whole = new Face();
        partial = new Face();
        packed = new double[variables.length];
    }

    @Override
    public void forget() {
        Arrays.fill(known, false);
        whole.count = -1;
        partial.count = -1;
    }

    @Override
    public void addProduct(double[] v, double[] out) {
        for (int k = 0; k < v.length; k++) {
            if (v[k] != 0) {
                kernels.axpy(v.length, v[k], column(k), 0, out, 0);
            }
        }
    }

    @Override
    public void solve(boolean[] free, double[] v) {
        boolean allFree = true;
        for (boolean flag : free) {
            allFree &= flag;
        }
        (allFree ? whole : partial).solve(free, v);
    }

    private double[] column(int k) {
        if (!known[k]) {
            columns[k] = columns[k].length == 0 ? new double[variables.length] : columns[k];
            curvature.column(variables, k, columns[k]);
            known[k] = true;
        }
        return columns[k];
    }

    /** The factor for one set of free variables. */
    private final class Face {
        private final DenseFactor factor = new DenseFactor();
        private final boolean[] isFree = new boolean[variables.length];
        private final int[] members = new int[variables.length];
        /** −1 while there is no factor. */
        private int count = -1;

        void solve(boolean[] free, double[] v) {
            if (count < 0 || !Arrays.equals(free, isFree) && !shrinkTo(free)) {
                count = 0;
                for (int k = 0; k < v.length; k++) {
                    isFree[k] = free[k];
                    if (free[k]) {
                        members[count++] = k;
                    }
                }
                factor.factor(count, this::assemble, kernels);
            }
            for (int k = 0; k < count; k++) {
                packed[k] = free[members[k]] ? v[members[k]] : 0;
            }
            factor.solve(packed, kernels);
            Arrays.fill(v, 0);
            for (int k = 0; k < count; k++) {
                v[members[k]] = packed[k];
            }
        }

        /** Updates the factor if only a few variables have left, and returns whether it did. */
        private boolean shrinkTo(boolean[] free) {
            int leaving = 0;
            for (int k = 0; k < free.length; k++) {
                if (free[k] && !isFree[k]) {
                    return false;
                }
                leaving += free[k] != isFree[k] ? 1 : 0;
            }
            if (leaving > 1 + count / DROPS_PER_FACTOR) {
                return false;
            }
            for (int k = 0; k < count; k++) {
                if (isFree[members[k]] && !free[members[k]]) {
                    isFree[members[k]] = false;
                    factor.drop(k);
                }
            }
            return true;
        }

        private void assemble(double[] lower) {
            for (int k = 0; k < count; k++) {
                double[] column = column(members[k]);
                for (int row = k; row < count; row++) {
                    lower[row + k * count] = column[members[row]];
                }
            }
        }
    }
}
