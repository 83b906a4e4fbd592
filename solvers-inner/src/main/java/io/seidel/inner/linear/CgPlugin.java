package io.seidel.inner.linear;

import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.ValueType;
import io.seidel.spi.Context;
import io.seidel.spi.LinearPlugin;
import io.seidel.spi.LinearSolver;
import java.util.List;

/** The linear solver {@code cg}. */
public final class CgPlugin implements LinearPlugin {
    private static final Option<String> PRECONDITIONER = Option.of(
            "preconditioner", ValueType.choice("diagonal", "none"), "diagonal", "What stands in for the inverse.");
    static final Option<Integer> MAX_STEPS =
            Option.of("max-steps", ValueType.count(1), "10000", "The most Krylov steps in one solve.");

    static final String NONLINEAR = "a Krylov solver stops at a tolerance: set inner.linear to ldl";

    @Override
    public String name() {
        return "cg";
    }

    @Override
    public String summary() {
        return "Conjugate gradients, by products with H and A alone.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PRECONDITIONER, MAX_STEPS);
    }

    @Override
    public LinearSolver create(Options options, Context context) {
        context.declareNonlinear(NONLINEAR);
        return new ConjugateGradients(context, options.get(PRECONDITIONER).equals("diagonal"), options.get(MAX_STEPS));
    }
}
