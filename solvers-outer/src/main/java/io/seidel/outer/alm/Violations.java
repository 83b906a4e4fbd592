package io.seidel.outer.alm;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;

/** Ax − s, and x − w for the copy w that carries the bounds. */
record Violations(double[] rows, double[] bounds) {
    Violations(Problem problem) {
        this(new double[problem.rows()], new double[problem.variables()]);
    }

    double maxNorm() {
        return Math.max(Vectors.maxNorm(rows), Vectors.maxNorm(bounds));
    }
}
