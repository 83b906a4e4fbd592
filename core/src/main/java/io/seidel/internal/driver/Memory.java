package io.seidel.internal.driver;

import io.seidel.internal.config.Plan;
import io.seidel.internal.prepare.Convexity;
import io.seidel.internal.prepare.Preparation;
import io.seidel.internal.runtime.Guard;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import io.seidel.model.Problem;
import io.seidel.plugin.Part;
import io.seidel.spi.OuterPlugin;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one solver keeps from solve to solve. */
public final class Memory {
    final Map<String, Object> retained = new HashMap<>();

    private @Nullable Preparation preparation;
    private @Nullable Problem checked;
    private Optional<String> convexityWarning = Optional.empty();

    Preparation prepare(Problem problem, Plan plan) {
        if (preparation == null || preparation.original() != problem) {
            preparation = new Preparation(problem, plan.isPresolved(), plan.isScaled(), preparation);
        }
        return preparation;
    }

    /** Checks convexity unless this H has passed before, and returns the warning that is due. */
    public Optional<String> checkConvexity(Problem problem, Plan plan, Kernels kernels, Workers workers) {
        if (checked == null || checked.hessian() != problem.hessian() || checked.sense() != problem.sense()) {
            Part<OuterPlugin> outer = plan.outer();
            boolean factored =
                    new Guard(outer.plugin()).call(() -> outer.plugin().factorsHessian(problem, outer.options()));
            convexityWarning = Convexity.check(problem, factored, kernels, workers);
            checked = problem;
        }
        return convexityWarning;
    }
}
