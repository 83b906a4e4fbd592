package com.example.embedding;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.Solver;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.util.Arrays;

/**
 * Model-predictive control of a simulated cart, which is to stop at position 0. Each step of the horizon has three
 * variables: the acceleration, and the position and speed that follow from it.
 */
final class Controller {
    private static final int HORIZON = 12;
    private static final int TICKS = 40;
    private static final double DT = 0.5;

    private final Solver solver;

    private Controller(Seidel seidel) {
        solver = seidel.solver(plan(), Pipeline.defaultMethod(), Settings.defaults());
    }

    static void run(Seidel seidel) {
        Controller controller = new Controller(seidel);
        double position = 10;
        double speed = 0;
        double topSpeed = 0;
        for (int tick = 0; tick < TICKS; tick++) {
            double acceleration = controller.acceleration(position, speed);
            position += DT * speed;
            speed += DT * acceleration;
            topSpeed = Math.max(topSpeed, Math.abs(speed));
        }
        Report.line("position, speed, top speed", position, speed, topSpeed);
    }

    /** Only the first two rows depend on the state, so the matrices stay and the last plan is a good start. */
    private double acceleration(double position, double speed) {
        double[] sides = new double[2 * HORIZON];
        sides[0] = position + DT * speed;
        sides[1] = speed;
        solver.update(next -> next.rowBounds(sides, sides));
        Solution solution = solver.solve();
        if (solution.status() != Status.SOLVED) {
            throw new IllegalStateException("no plan: " + solution.status().label());
        }
        return solution.x()[0];
    }

    private static Problem plan() {
        int n = 3 * HORIZON;
        SparseMatrix.Builder cost = SparseMatrix.builder(n, n);
        SparseMatrix.Builder motion = SparseMatrix.builder(2 * HORIZON, n);
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int k = 0; k < HORIZON; k++) {
            int push = 3 * k;
            int position = push + 1;
            int speed = push + 2;
            cost.add(push, push, 0.1).add(position, position, 1).add(speed, speed, 0.5);
            upper[push] = 1;
            upper[position] = Double.POSITIVE_INFINITY;
            upper[speed] = 2;
            // position = last position + DT · last speed, and speed = last speed + DT · acceleration.
            motion.add(2 * k, position, 1).add(2 * k + 1, speed, 1).add(2 * k + 1, push, -DT);
            if (k > 0) {
                motion.add(2 * k, position - 3, -1).add(2 * k, speed - 3, -DT).add(2 * k + 1, speed - 3, -1);
            }
        }
        Arrays.setAll(lower, j -> -upper[j]);
        double[] atRest = new double[2 * HORIZON];
        return Problem.builder(n)
                .hessian(Hessian.sparse(cost.build()))
                .constraints(motion.build(), atRest, atRest)
                .bounds(lower, upper)
                .build();
    }
}
