package io.seidel.inner.ldl;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;

/**
 * The factorisation PKPᵀ = LDLᵀ of a sparse quasi-definite matrix K, analysed once and factored many times.
 *
 * <p>Such a matrix has a factor for every P, and the sign of each pivot is known beforehand, so P is chosen for
 * sparsity alone. An instance serves one calling thread.
 */
public final class SparseLdl {
    private final Elimination elimination;
    private final Factor factor;
    private final int storedEntries;
    private final double[] permuted;
    private boolean factored;

    SparseLdl(Elimination elimination, Factor factor) {
        this.elimination = elimination;
        this.factor = factor;
        this.storedEntries = elimination.matrix().entries();
        this.permuted = new double[elimination.order()];
    }

    /**
     * Orders and analyses a symmetric pattern: upper triangle by compressed columns, rows sorted, every diagonal entry
     * present (so last in its column). The first {@code positive} pivots are expected positive, the rest negative.
     *
     * @throws IllegalArgumentException if the pattern is not of that form, or the factor cannot fit in memory
     */
    public static SparseLdl analyse(int order, int[] starts, int[] rows, int positive, Workers workers) {
        UpperPattern matrix = UpperPattern.checked(order, starts, rows);
        if (positive < 0 || positive > order) {
            throw new IllegalArgumentException(positive + " positive pivots in a matrix of order " + order);
        }
        workers.checkpoint();
        Elimination elimination = Elimination.of(matrix, MinimumDegree.order(matrix));
        workers.checkpoint();
        return new SparseLdl(elimination, new ColumnFactor(elimination, positive, workers));
    }

    /**
     * Factors values given in the pattern's order, without pivoting.
     *
     * @return how many pivots came out zero, non-finite or of the wrong sign and were replaced; 0 is clean
     */
    public int factor(double[] values, Kernels kernels, Workers workers) {
        if (values.length < storedEntries) {
            throw new IllegalArgumentException(values.length + " values for a pattern of " + storedEntries);
        }
        factored = false;
        int replaced = factor.factor(values, kernels, workers);
        factored = true;
        return replaced;
    }

    /** x ← K⁻¹x, for the values last factored. */
    public void solve(double[] x, Kernels kernels, Workers workers) {
        if (!factored) {
            throw new IllegalStateException("solve needs a factorisation that ran to its end");
        }
        int[] permutation = elimination.permutation();
        if (x.length < permutation.length) {
            throw new IllegalArgumentException(x.length + " values for a matrix of order " + permutation.length);
        }
        for (int k = 0; k < permutation.length; k++) {
            permuted[k] = x[permutation[k]];
        }
        factor.solve(permuted, kernels, workers);
        for (int k = 0; k < permutation.length; k++) {
            x[permutation[k]] = permuted[k];
        }
    }

    /** The number of structural entries of L, its diagonal included. */
    public long factorEntries() {
        return elimination.entries();
    }

    /** The additions and multiplications of one factorisation: about n³/3 for a dense matrix. */
    public double flops() {
        return elimination.flops();
    }
}
