package io.seidel.outer.alm;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.Iterate;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dual of a linear program, as a minimisation with one row for each primal variable.
 *
 * <p>Each xⱼ is measured from an anchor aⱼ: its lower bound, or else its upper one, or else zero. Its row is Aⱼᵀy ≤ gⱼ,
 * ≥ gⱼ or = gⱼ in those three cases, and xⱼ is aⱼ less the row's multiplier. A variable with two bounds adds a dual
 * variable tⱼ ≥ 0 that buys room in its row at the width of the box. A row with two sides puts an l1 weight on its y.
 */
final class DualProgram {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final double[] anchors;
    private final Problem dual;

    DualProgram(Problem primal) {
        int n = primal.variables();
        int m = primal.rows();
        double[] lower = primal.lower();
        double[] upper = primal.upper();
        anchors = new double[n];
        Arrays.setAll(anchors, j -> lower[j] > -INFINITY ? lower[j] : upper[j] < INFINITY ? upper[j] : 0);
        int[] boxed = IntStream.range(0, n)
                .filter(j -> lower[j] < upper[j] && upper[j] - lower[j] < INFINITY)
                .toArray();
        int size = m + boxed.length;

        double[] cost = new double[size];
        double[] l1 = new double[size];
        double[] least = new double[size];
        double[] most = Vectors.filled(size, INFINITY);
        primal.matrix().multiply(anchors, cost);
        double[] rowLower = primal.rowLower();
        double[] rowUpper = primal.rowUpper();
        for (int i = 0; i < m; i++) {
            boolean below = rowLower[i] > -INFINITY;
            boolean above = rowUpper[i] < INFINITY;
            least[i] = above ? -INFINITY : 0;
            most[i] = below ? INFINITY : 0;
            l1[i] = below && above ? (rowUpper[i] - rowLower[i]) / 2 : 0;
            cost[i] -= below ? rowLower[i] + l1[i] : above ? rowUpper[i] : 0;
        }
        for (int k = 0; k < boxed.length; k++) {
            cost[m + k] = upper[boxed[k]] - lower[boxed[k]];
        }

        double[] g = primal.linear();
        double[] floor = new double[n];
        double[] ceiling = new double[n];
        Arrays.setAll(floor, j -> lower[j] > -INFINITY ? -INFINITY : g[j]);
        Arrays.setAll(
                ceiling, j -> lower[j] == upper[j] || lower[j] == -INFINITY && upper[j] < INFINITY ? INFINITY : g[j]);
        dual = Problem.builder(size)
                .linear(cost)
                .l1(l1)
                .bounds(least, most)
                .constraints(rows(primal.matrix(), boxed), floor, ceiling)
                .blockSizes(size == 0 ? new int[0] : new int[] {size})
                .build();
    }

    private static SparseMatrix rows(SparseMatrix a, int[] boxed) {
        SparseMatrix.Builder builder =
                SparseMatrix.builder(a.columns(), a.rows() + boxed.length).addAll(0, 0, a.transpose());
        for (int k = 0; k < boxed.length; k++) {
            builder.add(boxed[k], a.rows() + k, -1);
        }
        return builder.build();
    }

    Problem problem() {
        return dual;
    }

    Iterate toDual(Iterate primal) {
        Iterate iterate = new Iterate(dual);
        Vectors.copy(primal.y(), iterate.x());
        Arrays.setAll(iterate.y(), j -> anchors[j] - primal.x()[j]);
        double[] s = iterate.s();
        double[] floor = dual.rowLower();
        double[] ceiling = dual.rowUpper();
        dual.matrix().multiply(iterate.x(), s);
        Arrays.setAll(s, j -> Vectors.clip(s[j], floor[j], ceiling[j]));
        return iterate;
    }

    void toPrimal(Iterate iterate, Iterate primal) {
        System.arraycopy(iterate.x(), 0, primal.y(), 0, primal.y().length);
        Arrays.setAll(primal.x(), j -> anchors[j] - iterate.y()[j]);
    }
}
