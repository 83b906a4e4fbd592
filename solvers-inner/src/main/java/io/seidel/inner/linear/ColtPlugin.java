package io.seidel.inner.linear;

import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.ValueType;
import io.seidel.spi.Context;
import io.seidel.spi.LinearPlugin;
import io.seidel.spi.LinearSolver;
import java.util.List;
import java.util.Optional;

/**
 * What Parallel Colt's Krylov solvers share. Their preconditioners need the condensed matrix written out. No Colt type
 * appears here, since discovery would then load it at every start.
 */
abstract class ColtPlugin implements LinearPlugin {
    private static final Option<String> PRECONDITIONER = Option.of(
            "preconditioner",
            ValueType.choice("ilu", "icc", "ssor", "diagonal", "none"),
            "ssor",
            "Incomplete LU or Cholesky, symmetric SOR, the diagonal, or none.");

    @Override
    public final List<Option<?>> options() {
        return List.of(PRECONDITIONER, CgPlugin.MAX_STEPS);
    }

    @Override
    public final Optional<String> refusal(Problem problem, Options options) {
        return problem.hessian().storage() == Hessian.Storage.SPARSE
                        || problem.hessian().storage() == Hessian.Storage.DENSE
                ? Optional.empty()
                : Optional.of("'" + name() + "' needs the entries of H written out; 'cg' needs only products");
    }

    @Override
    public final LinearSolver create(Options options, Context context) {
        context.declareNonlinear(CgPlugin.NONLINEAR);
        return new ColtSolver(name(), options.get(PRECONDITIONER), options.get(CgPlugin.MAX_STEPS), context);
    }
}
