package io.seidel.outer.interior;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.LinearSolver;
import io.seidel.spi.SaddlePointSystem;

/** A linear solver whose regularisation rises when a factorisation fails, and sinks again while they succeed. */
final class RegularisedSolver {
    private static final double LEAST = 1e-14;
    private static final double MOST = 1e-4;

    final SaddlePointSystem system;
    private final LinearSolver linear;

    RegularisedSolver(Problem problem, LinearSolver linear) {
        this.linear = linear;
        system = new SaddlePointSystem(problem.hessian(), problem.matrix());
    }

    void factor() {
        system.setRegularisation(Math.max(LEAST, system.regularisation() / 3));
        boolean clean = linear.factor(system);
        while (!clean && system.regularisation() < MOST) {
            system.setRegularisation(30 * system.regularisation());
            clean = linear.factor(system);
        }
    }

    /** An iterative solver has no answer at all without a tolerance, so it gets a loose one. */
    void solve(double[] rightSide, double[] solution, double tolerance) {
        double reachable = linear.isDirect() ? tolerance : Math.min(tolerance, 1e-8 * Vectors.maxNorm(rightSide));
        linear.solve(rightSide, solution, reachable);
    }
}
