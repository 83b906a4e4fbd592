package com.example.embedding;

import io.seidel.Seidel;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.model.ProximalTerm;
import java.util.Arrays;

/** A term of one's own: Σ max(0, |xⱼ| − width), a fee on whatever exceeds an allowance. */
record DeadZone(double width) implements ProximalTerm {
    @Override
    public double value(double[] x) {
        return Arrays.stream(x)
                .map(entry -> Math.max(0, Math.abs(entry) - width))
                .sum();
    }

    @Override
    public void prox(double[] v, double step) {
        for (int k = 0; k < v.length; k++) {
            double excess = Math.max(0, Math.abs(v[k]) - width);
            v[k] -= Math.copySign(Math.min(excess, step), v[k]);
        }
    }

    /** The point nearest to (3, 0.5, −1.5), once the fee is counted. */
    static void run(Seidel seidel) {
        Problem problem = Problem.builder(3)
                .hessian(Hessian.sparse(SparseMatrix.diagonal(1, 1, 1)))
                .linear(-3, -0.5, 1.5)
                .term(new DeadZone(1), 0, 1, 2)
                .build();
        Report.line("x with a fee", seidel.solve(problem).x());
    }
}
