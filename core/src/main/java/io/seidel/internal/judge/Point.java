package io.seidel.internal.judge;

import io.seidel.model.Problem;
import io.seidel.solve.Residuals;

/** A candidate answer in the user's units, with the multipliers of the minimisation, and its latest measures. */
public final class Point {
    private static final Residuals UNMEASURED = new Residuals(Double.NaN, Double.NaN, Double.NaN, 0, 0, 0);

    public final double[] x;
    public final double[] y;
    public final double[] z;
    /** The subgradient of θ that the dual residual was measured with. */
    public final double[] subgradient;

    double objective = Double.NaN;
    Residuals residuals = UNMEASURED;

    public Point(Problem problem) {
        x = new double[problem.variables()];
        y = new double[problem.rows()];
        z = new double[problem.variables()];
        subgradient = new double[problem.variables()];
    }

    public double objective() {
        return objective;
    }

    public Residuals residuals() {
        return residuals;
    }
}
