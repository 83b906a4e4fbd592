package io.seidel.outer.interior;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.LinearSolver;
import io.seidel.spi.SaddlePointSystem;

/**
 * A linear solver whose regularisation adapts. Too little lets rounding spoil the factor, and too much leaves more than
 * refinement can make up; a poor solve does not say which, so both ways are tried.
 */
final class RegularisedSolver {
    private static final double USUAL = 1e-14;
    private static final double LEAST = 1e-22;
    private static final double MOST = 1e-4;
    private static final double STRIDE = 30;
    /** Refinement hardly notices a small cut, so the way down is taken in leaps. */
    private static final double LEAP = 1e4;
    /** A solve is poor if it misses its tolerance by this factor. */
    private static final double POOR = 30;

    final SaddlePointSystem system;
    private final LinearSolver linear;
    /** Where the regularisation sinks back to after a failed factorisation. */
    private double resting = USUAL;
    /** Factorisations to go until the next search, and between two searches. Each search doubles the pause. */
    private int countdown;

    private int pause = 1;
    private double lastError = Double.POSITIVE_INFINITY;

    RegularisedSolver(Problem problem, LinearSolver linear) {
        this.linear = linear;
        system = new SaddlePointSystem(problem.hessian(), problem.matrix());
    }

    /** The residual of the latest direct solve that was checked. */
    double lastError() {
        return lastError;
    }

    void factor() {
        countdown--;
        system.setRegularisation(Math.max(resting, system.regularisation() / 3));
        while (!linear.factor(system) && system.regularisation() < MOST) {
            system.setRegularisation(STRIDE * system.regularisation());
        }
    }

    void solve(double[] rightSide, double[] solution, double tolerance) {
        if (!linear.isDirect()) {
            // An iterative solver has no answer at all without a tolerance.
            linear.solve(rightSide, solution, Math.min(tolerance, 1e-8 * Vectors.maxNorm(rightSide)));
            return;
        }
        double error = linear.solve(rightSide, solution, tolerance);
        lastError = tolerance < Double.POSITIVE_INFINITY ? error : lastError;
        if (error > POOR * tolerance && error > 1e-13 && countdown <= 0) {
            pause *= 2;
            countdown = pause;
            search(rightSide, solution, tolerance, error);
        }
    }

    /** Solves as well as the current factor allows. A poor result may be the system's fault, and changes nothing. */
    void solveAsIs(double[] rightSide, double[] solution) {
        linear.solve(rightSide, solution, 1e-16);
    }

    private void search(double[] rightSide, double[] solution, double tolerance, double error) {
        double current = system.regularisation();
        double[] trial = new double[solution.length];
        for (double candidate : new double[] {current / LEAP, current * STRIDE}) {
            system.setRegularisation(Vectors.clip(candidate, LEAST, MOST));
            if (linear.factor(system) && linear.solve(rightSide, trial, tolerance) < error / 3) {
                resting = system.regularisation();
                Vectors.copy(trial, solution);
                pause = 1;
                countdown = 1;
                return;
            }
        }
        system.setRegularisation(current);
        linear.factor(system);
    }
}
