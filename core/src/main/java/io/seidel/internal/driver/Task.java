package io.seidel.internal.driver;

import io.seidel.internal.config.Plan;
import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.plugin.Part;
import io.seidel.solve.Settings;
import io.seidel.spi.OuterPlugin;

/**
 * One problem for the driver, with its tolerances and iteration limit settled.
 *
 * @param nested whether it serves another solve, so that listeners do not hear of it
 */
record Task(Plan plan, Problem problem, Start start, double epsAbs, double epsRel, int limit, boolean nested) {
    private static final double NESTED_TOLERANCE = 1e-11;

    static Task of(Plan plan, Problem problem, Start start, Settings settings) {
        return new Task(
                plan,
                problem,
                start,
                settings.epsAbs().orElse(plan.driver().get(Plan.EPS_ABS)),
                settings.epsRel().orElse(plan.driver().get(Plan.EPS_REL)),
                settings.maxIterations().orElse(plan.driver().get(Plan.MAX_ITERATIONS)),
                false);
    }

    /** A problem whose answer must be clean enough to serve as a certificate. */
    Task auxiliary(Problem other, int iterationsLeft) {
        return new Task(plan, other, Start.cold(other), NESTED_TOLERANCE, NESTED_TOLERANCE, iterationsLeft, true);
    }

    /** A problem that a part or the search over binaries needs solved. */
    Task subproblem(Part<OuterPlugin> method, Problem other) {
        Plan presolved = new Plan(method.name(), "", method, plan.driver().with(Plan.PRESOLVE, "light"));
        int most = Options.defaults().get(Plan.MAX_ITERATIONS);
        return new Task(presolved, other, Start.cold(other), epsAbs / 10, epsRel / 10, most, true);
    }
}
