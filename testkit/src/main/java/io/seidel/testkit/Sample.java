package io.seidel.testkit;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.Iterate;
import java.util.Arrays;

/** A problem with a solution that was planted in it. */
record Sample(Problem problem, double[] x, double[] y) {
    /** The solution as a warm start has it, with z = Hx + g − Aᵀy. */
    Iterate solution() {
        Iterate iterate = Points.at(problem, x);
        Vectors.copy(y, iterate.y());
        double[] hx = Points.hessianTimes(problem.hessian(), x);
        double[] g = problem.linear();
        Arrays.setAll(iterate.z(), j -> hx[j] + g[j] - problem.matrix().columnDot(j, y));
        return iterate;
    }
}
