package io.seidel.internal.driver;

import io.seidel.internal.config.Plan;
import io.seidel.internal.prepare.Convexity;
import io.seidel.internal.prepare.Preparation;
import io.seidel.internal.runtime.Guard;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.plugin.Part;
import io.seidel.spi.OuterPlugin;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one solver keeps from solve to solve. */
public final class Memory {
    /** From this many entries on, scaling can take longer than a stop may. */
    private static final long LARGE = 300_000;

    final Map<String, Object> retained = new HashMap<>();

    private @Nullable Preparation preparation;
    private @Nullable Problem checked;
    private Optional<String> convexityWarning = Optional.empty();

    Preparation prepare(Problem problem, Plan plan, Workers workers) {
        Preparation earlier = preparation;
        if (earlier != null && earlier.original() == problem) {
            return earlier;
        }
        Supplier<Preparation> work = () -> new Preparation(problem, plan.isPresolved(), plan.isScaled(), earlier);
        preparation = entries(problem) < LARGE ? work.get() : workers.abandonable(work);
        return preparation;
    }

    /** What a preparation copies. A dense H is only wrapped. */
    private static long entries(Problem problem) {
        Hessian h = problem.hessian();
        boolean copied = h.storage() == Hessian.Storage.SPARSE || h.storage() == Hessian.Storage.LOW_RANK;
        long inHessian = copied ? (long) h.explicitPart().entries() + h.factor().entries() : 0;
        return inHessian + problem.matrix().entries() + problem.variables() + problem.rows();
    }

    /** Lets go of all that is large, or may be half made. */
    void forget() {
        retained.clear();
        preparation = null;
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
