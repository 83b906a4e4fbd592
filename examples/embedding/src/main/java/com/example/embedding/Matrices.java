package com.example.embedding;

import io.seidel.Seidel;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import java.util.List;

/** One Hessian, [2 1; 1 2], held in four ways. */
final class Matrices {
    private Matrices() {}

    static void run(Seidel seidel) {
        SparseMatrix upper = SparseMatrix.builder(2, 2)
                .add(0, 0, 2)
                .add(0, 1, 1)
                .add(1, 1, 2)
                .build();
        Hessian sparse = Hessian.upperTriangle(upper);
        Hessian dense = Hessian.dense(new double[] {2, 1}, new double[] {1, 2});
        Hessian lowRank = Hessian.lowRank(new double[] {1, 1}, SparseMatrix.fromRows(new double[] {1, 1}));
        Hessian onDemand = Hessian.onDemand(2, (i, j) -> i == j ? 2 : 1);

        for (Hessian hessian : List.of(sparse, dense, lowRank, onDemand)) {
            Problem problem = Problem.builder(2).hessian(hessian).linear(-4, -5).build();
            Report.line("x with " + hessian.storage(), seidel.solve(problem).x());
        }
    }
}
