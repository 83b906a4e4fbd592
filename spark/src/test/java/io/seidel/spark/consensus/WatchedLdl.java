package io.seidel.spark.consensus;

import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.Part;
import io.seidel.spi.Context;
import io.seidel.spi.LinearPlugin;
import io.seidel.spi.LinearSolver;
import io.seidel.spi.SaddlePointSystem;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A plugin that tasks must discover. It counts how often {@code ldl} gets a matrix other than its solver's last one.
 */
public final class WatchedLdl implements LinearPlugin {
    static final AtomicInteger NEW_MATRICES = new AtomicInteger();

    private static final Option<Part<LinearPlugin>> INNER = Option.part("inner", LinearPlugin.class, "ldl", "Solves.");

    private static final class Last {
        List<?> matrix = List.of();
    }

    @Override
    public String name() {
        return "watched-ldl";
    }

    @Override
    public String summary() {
        return "Counts factorisations.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(INNER);
    }

    @Override
    public LinearSolver create(Options options, Context context) {
        LinearSolver inner = context.create(options.get(INNER));
        Last last = context.retained(Last.class, Last::new);
        return new LinearSolver() {
            @Override
            public boolean isDirect() {
                return true;
            }

            @Override
            public boolean factor(SaddlePointSystem system) {
                List<?> matrix =
                        List.of(system.hessian(), Arrays.toString(system.primalDiagonal()), system.regularisation());
                NEW_MATRICES.addAndGet(matrix.equals(last.matrix) ? 0 : 1);
                last.matrix = matrix;
                return inner.factor(system);
            }

            @Override
            public double solve(double[] rightSide, double[] solution, double tolerance) {
                return inner.solve(rightSide, solution, tolerance);
            }
        };
    }
}
