package io.seidel.problems.rbf;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Workers;
import io.seidel.model.Hessian;
import java.util.Arrays;

/** Hᵢⱼ = sᵢsⱼ exp(−γ‖pᵢ − pⱼ‖²) for signs s. Entries, blocks and products agree up to rounding. */
public final class SignedKernel implements Hessian.Entries {
    /** Clearing this many numbers costs about as much as merging two sparse points. */
    private static final int MERGE_COST = 256;

    private final Points points;
    private final double[] signs;
    private final KernelMatrix matrix;
    private final Kernels arithmetic;

    public SignedKernel(Points points, double[] signs, long cacheBytes, Kernels kernels) {
        this.points = points;
        this.signs = signs.clone();
        matrix = new KernelMatrix(points, points, cacheBytes);
        arithmetic = kernels.using(Workers.serial());
    }

    /** The matrix with all its entries stored. */
    public Hessian dense(Kernels kernels) {
        int n = signs.length;
        double[] entries = matrix.whole(kernels);
        for (int j = 0; j < n; j++) {
            entries[j + j * n] = 1;
            for (int i = j + 1; i < n; i++) {
                entries[i + j * n] *= signs[i] * signs[j];
                entries[j + i * n] = entries[i + j * n];
            }
        }
        return Hessian.denseInPlace(n, entries);
    }

    @Override
    public double entry(int i, int j) {
        double[] value = {1};
        if (i != j) {
            gather(j, new int[] {i}, value, 0);
        }
        return value[0];
    }

    @Override
    public void gather(int j, int[] rows, double[] out, int offset) {
        SparseMatrix p = points.matrix();
        if (points.isFar() || p.rows() > (long) MERGE_COST * rows.length) {
            for (int k = 0; k < rows.length; k++) {
                out[offset + k] = points.exponent(rows[k], points, j);
            }
        } else {
            double[] spread = new double[p.rows()];
            p.addColumn(j, 1, spread);
            for (int k = 0; k < rows.length; k++) {
                double twice = 2 * points.gamma() * p.columnDot(rows[k], spread);
                out[offset + k] = twice - (points.size(rows[k]) + points.size(j));
            }
        }
        arithmetic.using(Workers.serial()).exp(rows.length, out, offset);
        for (int k = 0; k < rows.length; k++) {
            out[offset + k] *= signs[rows[k]] * signs[j];
        }
    }

    @Override
    public void addProduct(double[] x, double[] out, Kernels kernels) {
        double[] signed = new double[signs.length];
        Arrays.setAll(signed, j -> signs[j] * x[j]);
        double[] product = matrix.times(signed, kernels);
        for (int i = 0; i < signs.length; i++) {
            out[i] += signs[i] * product[i];
        }
    }
}
