package io.seidel.inner.linear;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.Kernels;
import java.util.function.Consumer;

/** The Cholesky factor of a dense semidefinite matrix, shifted as little as it takes where that is singular. */
public final class DenseFactor {
    /** A squared pivot below this share of its diagonal entry is rounding noise. */
    private static final double NOISE = 1e-14;

    private static final double FIRST_SHIFT = 1e-11;

    private double[] lower = {};
    private double[] diagonal = {};
    private int size;

    /**
     * Factors a matrix of this order.
     *
     * @param assemble writes at least the lower triangle, column by column, and is asked again for each retry
     * @return false if it took a shift
     */
    public boolean factor(int order, Consumer<double[]> assemble, Kernels kernels) {
        size = order;
        if (diagonal.length < order) {
            reserve(order);
        }
        for (double shift = 0; ; shift = Math.max(FIRST_SHIFT, 100 * shift)) {
            assemble.accept(lower);
            for (int k = 0; k < size; k++) {
                double entry = lower[k + k * size];
                diagonal[k] = entry + shift * (entry > 0 ? entry : 1);
                lower[k + k * size] = diagonal[k];
            }
            if (kernels.cholesky(size, lower, 0, size) && hasSoundPivots() || shift > 1) {
                return shift == 0;
            }
        }
    }

    /** Solves in place, on the first entries of v. */
    public void solve(double[] v, Kernels kernels) {
        kernels.solveTriangular(false, size, lower, 0, size, v, 0);
        kernels.solveTriangular(true, size, lower, 0, size, v, 0);
    }

    private void reserve(int order) {
        long entries = (long) order * order;
        if (entries > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Double.BYTES)) {
            throw new InvalidInputException("a dense factor of order " + order + " needs " + (entries >> 17)
                    + " MB; use smaller blocks or the linear solver ldl, or raise -Xmx");
        }
        lower = new double[(int) entries];
        diagonal = new double[order];
    }

    private boolean hasSoundPivots() {
        for (int k = 0; k < size; k++) {
            double pivot = lower[k + k * size];
            if (pivot * pivot <= NOISE * diagonal[k]) {
                return false;
            }
        }
        return true;
    }
}
