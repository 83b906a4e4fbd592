package io.seidel.inner.linear;

import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.spi.Context;
import io.seidel.spi.LinearPlugin;
import io.seidel.spi.LinearSolver;
import java.util.Optional;

/** What the two direct solvers share. */
abstract class DirectPlugin implements LinearPlugin {
    abstract Factorisation newFactorisation();

    @Override
    public final LinearSolver create(Options options, Context context) {
        return new DirectSolver(context, this::newFactorisation);
    }

    @Override
    public final boolean factorsHessian(Problem problem, Options options) {
        return true;
    }

    @Override
    public final Optional<String> refusal(Problem problem, Options options) {
        return problem.hessian().storage() == Hessian.Storage.ON_DEMAND
                ? Optional.of("'" + name() + "' needs all of H at once, but H is computed on demand")
                : Optional.empty();
    }
}
