package io.seidel.internal.analysis;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The solutions (x, y) of a problem's optimality equations Hx − Aᵀy = −g and Ax = b, with its bounds ignored. */
final class SolutionSet {
    /** An eigenvalue below this share of the largest is zero. */
    private static final double NULL = 1e-13;

    private static final double CONSISTENT = 1e-8;

    /** An orthonormal basis of the directions along the set. */
    private final List<double[]> directions = new ArrayList<>();

    private final double[] point;
    private boolean empty;

    SolutionSet(Problem problem) {
        int n = problem.variables();
        int order = n + problem.rows();
        Square kkt = new Square(order);
        SparseMatrix a = problem.matrix();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                kkt.add(i, j, problem.hessian().get(Math.min(i, j), Math.max(i, j)));
            }
            for (int k = a.start(j); k < a.end(j); k++) {
                kkt.add(n + a.row(k), j, -a.value(k));
                kkt.add(j, n + a.row(k), -a.value(k));
            }
        }
        double[] rightSide = DoubleStream.concat(Arrays.stream(problem.linear()), Arrays.stream(problem.rowLower()))
                .map(value -> -value)
                .toArray();
        point = new double[order];
        DenseDoubleEigenvalueDecomposition decomposition = kkt.decompose();
        double[] values = decomposition.getRealEigenvalues().toArray();
        DoubleMatrix2D vectors = decomposition.getV();
        for (int k = 0; k < order; k++) {
            double[] vector = vectors.viewColumn(k).toArray();
            double share = Vectors.dot(vector, rightSide);
            if (Math.abs(values[k]) <= NULL * Vectors.maxNorm(values)) {
                directions.add(vector);
                empty |= Math.abs(share) > CONSISTENT * Vectors.maxNorm(rightSide);
            } else {
                Vectors.addScaled(share / values[k], vector, point);
            }
        }
    }

    /** Whether the equations contradict each other, as they do for an infeasible or unbounded problem. */
    boolean isEmpty() {
        return empty;
    }

    int dimension() {
        return directions.size();
    }

    /** The solution of least norm. */
    double[] point() {
        return point;
    }

    /**
     * Projects M's columns off the solution set. As M maps that set into itself, this turns its eigenvalues there into
     * zeros and leaves the others. A defective eigenvalue 1, which drifts, is still seen.
     */
    void deflate(Square matrix) {
        int order = matrix.order();
        double[] entries = matrix.entries();
        for (double[] direction : directions) {
            for (int start = 0; start < entries.length; start += order) {
                double share = 0;
                for (int i = 0; i < order; i++) {
                    share += direction[i] * entries[start + i];
                }
                for (int i = 0; i < order; i++) {
                    entries[start + i] -= share * direction[i];
                }
            }
        }
    }
}
