package io.seidel.problems.papers;

import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;

/** Minimise (x₁ − 1)² + (x₂ − 1)² subject to x₁ + 2x₂ = 1 and 2x₁ + x₂ = 1. */
public final class ToyPlugin implements ProblemPlugin {

    /** For {@link java.util.ServiceLoader}. */
    public ToyPlugin() {}

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public String summary() {
        return "Ye's example of two variables and two equations.";
    }

    @Override
    public Input input() {
        return Input.NONE;
    }

    @Override
    public ProblemSeries load(Request request) {
        SparseMatrix a = SparseMatrix.fromRows(new double[] {1, 2}, new double[] {2, 1});
        return ProblemSeries.of(Equations.of(a, new double[] {1, 1}, 1)
                .name("toy")
                .hessian(Hessian.sparse(SparseMatrix.diagonal(2, 2)))
                .linear(-2, -2)
                .constant(2)
                .build());
    }
}
