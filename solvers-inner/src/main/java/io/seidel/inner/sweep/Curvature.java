package io.seidel.inner.sweep;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.spi.AugmentedLagrangian;
import java.util.Arrays;

/** The matrix S = H + Aᵀdiag(β)A + ρI, never formed, from which blocks take their entries. */
final class Curvature {
    final Hessian hessian;
    final SparseMatrix matrix;
    final double[] penalties;
    double proximalWeight;
    /** All zeros between calls. */
    private final double[] scattered;

    Curvature(Problem problem) {
        hessian = problem.hessian();
        matrix = problem.matrix();
        penalties = new double[problem.rows()];
        scattered = new double[problem.rows()];
    }

    /** Takes the Lagrangian's β and ρ, and returns whether they are new. */
    boolean adopt(AugmentedLagrangian lagrangian) {
        if (proximalWeight == lagrangian.proximalWeight() && Arrays.equals(penalties, lagrangian.penalties())) {
            return false;
        }
        proximalWeight = lagrangian.proximalWeight();
        Vectors.copy(lagrangian.penalties(), penalties);
        return true;
    }

    /** Column k of the block with these variables. */
    void column(int[] variables, int k, double[] out) {
        int j = variables[k];
        hessian.gather(j, variables, out, 0);
        out[k] += proximalWeight;
        if (matrix.start(j) == matrix.end(j)) {
            return;
        }
        for (int entry = matrix.start(j); entry < matrix.end(j); entry++) {
            scattered[matrix.row(entry)] = penalties[matrix.row(entry)] * matrix.value(entry);
        }
        for (int row = 0; row < variables.length; row++) {
            out[row] += matrix.columnDot(variables[row], scattered);
        }
        for (int entry = matrix.start(j); entry < matrix.end(j); entry++) {
            scattered[matrix.row(entry)] = 0;
        }
    }
}
