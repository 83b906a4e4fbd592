package io.seidel.problems.papers;

import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Problem;
import io.seidel.plugin.Option;
import io.seidel.plugin.ValueType;
import io.seidel.problems.memory.Heap;
import io.seidel.spi.ProblemPlugin;
import java.util.Arrays;

/** Free variables in equal blocks, subject to Ax = b: the form that all the papers' problems take. */
final class Equations {
    /** The order of a square A. Every entry is stored with its index, and the papers stop at 100. */
    static final ValueType<Integer> ORDER = ValueType.count(1).where("a whole number from 1 to 2000", n -> n <= 2000);

    private Equations() {}

    static Problem.Builder of(SparseMatrix a, double[] b, int blockSize) {
        int[] blocks = new int[a.columns() / blockSize];
        Arrays.fill(blocks, blockSize);
        return Problem.builder(a.columns()).constraints(a, b, b).blockSizes(blocks);
    }

    /** The order of a square A that fits in the heap. */
    static int order(ProblemPlugin.Request request, Option<Integer> option) {
        int n = request.options().get(option);
        Heap.require((long) Heap.PER_ENTRY * n * n, "n = " + n, "lower n");
        return n;
    }

    /** In blocks of one variable, with the b that makes this point feasible. */
    static Problem.Builder solvedBy(double[][] rows, double[] point) {
        SparseMatrix a = SparseMatrix.fromRows(rows);
        double[] b = new double[a.rows()];
        a.multiply(point, b);
        return of(a, b, 1);
    }
}
