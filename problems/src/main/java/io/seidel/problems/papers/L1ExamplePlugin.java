package io.seidel.problems.papers;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;

/**
 * Minimise Σ xᵢᵀΘᵢxᵢ + ‖x‖₁ subject to Σ Aᵢxᵢ = 1, over ten blocks of two variables. Θᵢ is [5 + i, 1; 1, 5 + i], and Aᵢ
 * holds 1 + i to 20 + i, row after row, so A has rank 2.
 */
public final class L1ExamplePlugin implements ProblemPlugin {
    private static final int BLOCKS = 10;
    private static final int ROWS = 10;

    /** For {@link java.util.ServiceLoader}. */
    public L1ExamplePlugin() {}

    @Override
    public String name() {
        return "l1-example";
    }

    @Override
    public String summary() {
        return "Xu, Xu and Ye's quadratic with an l1 penalty, in ten blocks of two.";
    }

    @Override
    public Input input() {
        return Input.NONE;
    }

    @Override
    public ProblemSeries load(Request request) {
        int n = 2 * BLOCKS;
        SparseMatrix.Builder h = SparseMatrix.builder(n, n);
        SparseMatrix.Builder a = SparseMatrix.builder(ROWS, n);
        for (int i = 1; i <= BLOCKS; i++) {
            int first = 2 * (i - 1);
            for (int side = 0; side < 2; side++) {
                // The paper's quadratic has no ½, so H is 2Θ.
                h.add(first + side, first + side, 2 * (5 + i)).add(first + side, first + 1 - side, 2);
                for (int row = 0; row < ROWS; row++) {
                    a.add(row, first + side, 2 * row + side + 1 + i);
                }
            }
        }
        return ProblemSeries.of(Equations.of(a.build(), Vectors.filled(ROWS, 1), 2)
                .name("l1-example")
                .hessian(Hessian.sparse(h.build()))
                .l1(Vectors.filled(n, 1))
                .build());
    }
}
