package io.seidel.inner.linear;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.spi.SaddlePointSystem;
import java.util.Arrays;
import java.util.List;

/**
 * The upper triangle of the saddle-point matrix in compressed columns. A low-rank H = S + FᵀF is lifted: F's rows join
 * A's, with q = 1.
 */
final class KktTriangle {
    /** Variables get more regularisation than rows, since the rows' floors grow as the variables' pivots shrink. */
    private static final double VARIABLE_FACTOR = 100;

    private static final double LARGEST_ROW_FACTOR = 1e10;
    private static final double LARGEST_FLOOR = 1e-4;

    final Hessian hessian;
    final SparseMatrix matrix;
    final int[] starts;
    final int[] rows;
    private final double[] offDiagonal;
    private final double[] values;
    private final boolean[] dropped;

    KktTriangle(Hessian hessian, SparseMatrix matrix) {
        this.hessian = hessian;
        this.matrix = matrix;
        int n = matrix.columns();
        int order = n + matrix.rows() + hessian.factor().rows();
        List<SparseMatrix> strips = List.of(
                hessian.explicitPart(), matrix.transpose(), hessian.factor().transpose());
        int capacity = strips.get(0).entries() / 2
                + matrix.entries()
                + hessian.factor().entries()
                + order;
        int[] rowOf = new int[capacity];
        offDiagonal = new double[capacity];
        starts = new int[order + 1];
        int column = 0;
        int count = 0;
        for (SparseMatrix strip : strips) {
            for (int j = 0; j < strip.columns(); j++, column++) {
                for (int k = strip.start(j); k < strip.end(j) && strip.row(k) < column; k++) {
                    rowOf[count] = strip.row(k);
                    offDiagonal[count++] = strip.value(k);
                }
                rowOf[count] = column;
                offDiagonal[count++] = column < n ? strip.get(j, j) : 0;
                starts[column + 1] = count;
            }
        }
        rows = Arrays.copyOf(rowOf, count);
        values = new double[count];
        dropped = new boolean[order];
    }

    int order() {
        return starts.length - 1;
    }

    boolean hasPatternOf(KktTriangle other) {
        return matrix.columns() == other.matrix.columns()
                && Arrays.equals(starts, other.starts)
                && Arrays.equals(rows, other.rows);
    }

    /** The values with this system's diagonals. A dropped equation keeps its place, so the analysis still holds. */
    double[] values(SaddlePointSystem system) {
        double[] p = system.primalDiagonal();
        double[] q = system.dualDiagonal();
        int n = p.length;
        System.arraycopy(offDiagonal, 0, values, 0, values.length);
        boolean anyVariableDropped = false;
        for (int column = 0; column < order(); column++) {
            double added = column < n ? p[column] : column < n + q.length ? q[column - n] : 1;
            double sign = column < n ? 1 : -1;
            int diagonal = starts[column + 1] - 1;
            dropped[column] = added == Double.POSITIVE_INFINITY;
            if (dropped[column]) {
                anyVariableDropped |= column < n;
                Arrays.fill(values, starts[column], diagonal, 0);
                values[diagonal] = sign;
            } else {
                for (int k = starts[column]; anyVariableDropped && k < diagonal; k++) {
                    values[k] = dropped[rows[k]] ? 0 : values[k];
                }
                double factor = column < n ? VARIABLE_FACTOR : rowFactor(column);
                double floor = Math.min(LARGEST_FLOOR, system.regularisation() * factor);
                values[diagonal] += sign * Math.max(added, floor);
            }
        }
        return values;
    }

    /**
     * A row that is eliminated before its variables adds a²/q to their pivots. With q below a rounding error of Σa²/p,
     * that would wipe p out. A floor for each row spares the others, which matters where A is ill-conditioned.
     */
    private double rowFactor(int column) {
        double sum = 0;
        for (int k = starts[column]; k < starts[column + 1] - 1; k++) {
            sum += values[k] * values[k] / Math.max(Double.MIN_NORMAL, values[starts[rows[k] + 1] - 1]);
        }
        return Vectors.clip(sum, 1, LARGEST_ROW_FACTOR);
    }
}
