package io.seidel.outer.alm;

import io.seidel.linalg.Vectors;

/** Ax − s, and x − w for the copy w that carries the bounds. */
record Violations(double[] rows, double[] bounds) {
    double maxNorm() {
        return Math.max(Vectors.maxNorm(rows), Vectors.maxNorm(bounds));
    }
}
