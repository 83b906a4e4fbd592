package io.seidel.spi;

import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;

/**
 * The quasi-definite system that Newton and interior-point steps solve, over n + m unknowns:
 *
 * <pre>
 * [ H + diag(p)     Aᵀ     ] [u]   [r]
 * [     A       −diag(q)   ] [v] = [t]
 * </pre>
 *
 * <p>Eliminating v leaves (H + diag(p) + Aᵀdiag(1/q)A)u = r + Aᵀ(t/q). An infinite entry of p or q fixes its unknown
 * at zero and drops its equation.
 */
public final class SaddlePointSystem {
    private final Hessian hessian;
    private final SparseMatrix matrix;
    private final double[] primalDiagonal;
    private final double[] dualDiagonal;
    private double regularisation;

    /** With p and q at zero. */
    public SaddlePointSystem(Hessian hessian, SparseMatrix matrix) {
        this.hessian = hessian;
        this.matrix = matrix;
        primalDiagonal = new double[matrix.columns()];
        dualDiagonal = new double[matrix.rows()];
    }

    /** H. */
    public Hessian hessian() {
        return hessian;
    }

    /** A. */
    public SparseMatrix matrix() {
        return matrix;
    }

    /** n + m. */
    public int order() {
        return primalDiagonal.length + dualDiagonal.length;
    }

    /** p, to be filled by the caller. */
    public double[] primalDiagonal() {
        return primalDiagonal;
    }

    /** q, to be filled by the caller. */
    public double[] dualDiagonal() {
        return dualDiagonal;
    }

    /** A factorisation raises small entries of p and q in proportion to this, and refinement makes up for it. */
    public double regularisation() {
        return regularisation;
    }

    /** Sets {@link #regularisation}, which starts at zero. */
    public void setRegularisation(double value) {
        regularisation = value;
    }
}
