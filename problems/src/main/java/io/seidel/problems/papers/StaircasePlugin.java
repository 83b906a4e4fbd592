package io.seidel.problems.papers;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.plugin.Option;
import io.seidel.plugin.ValueType;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;
import java.util.Arrays;
import java.util.List;

/**
 * Minimise (h/2)‖x‖² subject to Ax = A·1, where Aᵢⱼ is 1 + s if i + j > n + 1, and otherwise 1. The defaults give
 * [1 1 1; 1 1 2; 1 2 2], on which cyclic ADMM with three blocks diverges.
 */
public final class StaircasePlugin implements ProblemPlugin {
    static final Option<Integer> ORDER = Option.of("n", Equations.ORDER, "3", "The order of A.");
    static final Option<Double> STEP =
            Option.of("s", ValueType.number(), "1", "What the entries below the antidiagonal add to 1.");
    static final Option<Double> CURVATURE = Option.of("h", ValueType.nonNegative(), "0", "H is h times the identity.");

    /** For {@link java.util.ServiceLoader}. */
    public StaircasePlugin() {}

    @Override
    public String name() {
        return "staircase";
    }

    @Override
    public String summary() {
        return "The equations on which cyclic multi-block ADMM diverges.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ORDER, STEP, CURVATURE);
    }

    @Override
    public Input input() {
        return Input.NONE;
    }

    @Override
    public ProblemSeries load(Request request) {
        int n = Equations.order(request, ORDER);
        double s = request.options().get(STEP);
        double h = request.options().get(CURVATURE);
        double[][] a = new double[n][];
        for (int i = 0; i < n; i++) {
            a[i] = Vectors.filled(n, 1);
            Arrays.fill(a[i], n - i, n, 1 + s);
        }
        return ProblemSeries.of(Equations.solvedBy(a, Vectors.filled(n, 1))
                .name("staircase-" + n)
                .hessian(h == 0 ? Hessian.zero(n) : Hessian.sparse(SparseMatrix.diagonal(Vectors.filled(n, h))))
                .knownConvex()
                .build());
    }
}
