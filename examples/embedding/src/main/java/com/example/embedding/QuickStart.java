package com.example.embedding;

import io.seidel.Seidel;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Solution;
import java.util.Arrays;

/** The smallest use. */
final class QuickStart {
    private QuickStart() {}

    static void run() {
        // Minimise x² + y² − 2x − 4y subject to 0 ≤ x + y ≤ 2 and 0 ≤ x, y ≤ 10.
        Problem problem = Problem.builder(2)
                .hessian(Hessian.sparse(SparseMatrix.diagonal(2, 2)))
                .linear(-2, -4)
                .constraints(SparseMatrix.fromRows(new double[] {1, 1}), new double[] {0}, new double[] {2})
                .bounds(0, 10)
                .build();
        Seidel seidel = Seidel.create();
        Solution solution = seidel.solve(problem);
        System.out.println(solution.status() + " " + Arrays.toString(solution.x()));
    }
}
