package io.seidel.inner.sweep;

import io.seidel.inner.linear.DenseFactor;
import io.seidel.linalg.Kernels;
import java.util.Arrays;

/** A block held densely. A column is computed when first needed, so variables that rest on a bound cost nothing. */
final class DenseBlock implements BlockMatrix {
    private final int[] variables;
    private final Curvature curvature;
    private final Kernels kernels;
    private final double[][] columns;
    private final boolean[] known;
    private final DenseFactor factor = new DenseFactor();
    private final boolean[] factoredSet;
    private final int[] factored;
    private final double[] packed;
    /** −1 while there is no factor. */
    private int factoredCount = -1;

    DenseBlock(int[] variables, Curvature curvature, Kernels kernels) {
        this.variables = variables;
        this.curvature = curvature;
        this.kernels = kernels;
        columns = new double[variables.length][0];
        known = new boolean[variables.length];
        factoredSet = new boolean[variables.length];
        factored = new int[variables.length];
        packed = new double[variables.length];
    }

    @Override
    public void forget() {
        Arrays.fill(known, false);
        factoredCount = -1;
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
        if (factoredCount < 0 || !Arrays.equals(free, factoredSet)) {
            factoredCount = 0;
            for (int k = 0; k < v.length; k++) {
                factoredSet[k] = free[k];
                if (free[k]) {
                    factored[factoredCount++] = k;
                }
            }
            factor.factor(factoredCount, this::assemble, kernels);
        }
        for (int k = 0; k < factoredCount; k++) {
            packed[k] = v[factored[k]];
        }
        factor.solve(packed, kernels);
        Arrays.fill(v, 0);
        for (int k = 0; k < factoredCount; k++) {
            v[factored[k]] = packed[k];
        }
    }

    private void assemble(double[] lower) {
        for (int k = 0; k < factoredCount; k++) {
            double[] column = column(factored[k]);
            for (int row = k; row < factoredCount; row++) {
                lower[row + k * factoredCount] = column[factored[row]];
            }
        }
    }

    private double[] column(int k) {
        if (!known[k]) {
            columns[k] = columns[k].length == 0 ? new double[variables.length] : columns[k];
            curvature.column(variables, k, columns[k]);
            known[k] = true;
        }
        return columns[k];
    }
}
