package io.seidel.internal.driver;

import io.seidel.internal.config.Plan;
import io.seidel.internal.judge.Point;
import io.seidel.internal.prepare.Preparation;
import io.seidel.internal.runtime.Crew;
import io.seidel.internal.runtime.PartContext;
import io.seidel.internal.runtime.SeededRandomness;
import io.seidel.internal.runtime.Stopped;
import io.seidel.internal.runtime.Supervisor;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Vectors;
import io.seidel.linalg.Workers;
import io.seidel.model.Problem;
import io.seidel.solve.Listener;
import io.seidel.solve.Progress;
import io.seidel.solve.Residuals;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import io.seidel.spi.Context;
import io.seidel.spi.Iterate;
import io.seidel.spi.OuterMethod;
import io.seidel.spi.Randomness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve. It alone decides the status, whatever the plugins do. */
public final class Driver implements Supervisor {
    private final Plan plan;
    private final Problem problem;
    private final Settings settings;
    private final Memory memory;
    private final Crew crew;
    private final Kernels kernels;
    private final Randomness random;
    private final Preparation preparation;
    private final Context context;
    private final Candidates candidates;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable String blamed;
    private int iterations;

    private Driver(Engine engine, Plan plan, Problem problem, Settings settings, Memory memory, Start start) {
        this.plan = plan;
        this.problem = problem;
        this.settings = settings;
        this.memory = memory;
        crew = new Crew(engine.executor(), settings);
        kernels = engine.kernels().using(crew);
        random = new SeededRandomness(settings.seed());
        preparation = memory.prepare(problem, plan);
        context = new PartContext(this, preparation.working());
        candidates = new Candidates(
                problem,
                start,
                engine.kernels().using(crew.unstoppable()),
                settings.epsAbs().orElse(plan.driver().get(Plan.EPS_ABS)),
                settings.epsRel().orElse(plan.driver().get(Plan.EPS_REL)));
    }

    public static Solution solve(
            Engine engine, Plan plan, Problem problem, Settings settings, Memory memory, Start start) {
        return new Driver(engine, plan, problem, settings, memory, start).solve();
    }

    private Solution solve() {
        Status status;
        try {
            memory.checkConvexity(problem, plan, kernels, crew).ifPresent(this::warn);
            status = candidates.isSolved() ? Status.SOLVED : iterate();
        } catch (Stopped stopped) {
            status = stopped.status();
        }
        if (status == Status.NUMERICAL_ERROR && blamed != null) {
            warn(blamed + " returned NaN or an infinity");
        }
        Point best = candidates.best();
        return new Outcome(
                status,
                problem,
                best,
                Optional.empty(),
                iterations,
                crew.seconds(),
                plan.name(),
                kernels.name(),
                List.copyOf(warnings));
    }

    private Status iterate() {
        Iterate iterate = startingIterate();
        OuterMethod method = context.create(plan.outer());
        int limit = settings.maxIterations().orElse(plan.driver().get(Plan.MAX_ITERATIONS));
        while (iterations < limit) {
            crew.checkpoint();
            int innerIterations = method.step(iterate);
            iterations++;
            candidates.offer(method.answer(iterate), preparation, context.hessianProduct());
            report(innerIterations);
            if (candidates.isSolved()) {
                return Status.SOLVED;
            }
            if (candidates.hasDiverged()) {
                return Status.DIVERGED;
            }
            if (method.stalled()) {
                return Status.NUMERICAL_ERROR;
            }
        }
        return Status.ITERATION_LIMIT;
    }

    /** A cold start has no multipliers at all; a warm one gets z from its x and y. */
    private Iterate startingIterate() {
        Point start = candidates.latest();
        double[] z = new double[start.z.length];
        if (Vectors.maxNorm(start.y) > 0) {
            Arrays.setAll(z, j -> start.z[j] - start.subgradient[j]);
        }
        return preparation.iterateAt(start.x, start.y, z);
    }

    private void report(int innerIterations) {
        for (Listener listener : settings.listeners()) {
            Point latest = candidates.latest();
            listener.iterated(
                    new Progress(iterations, innerIterations, crew.seconds(), latest.objective(), latest.residuals()));
        }
    }

    private void warn(String message) {
        warnings.add(message);
        settings.listeners().forEach(listener -> listener.warned(message));
    }

    @Override
    public Kernels kernels() {
        return kernels;
    }

    @Override
    public Workers workers() {
        return crew;
    }

    @Override
    public Randomness random() {
        return random;
    }

    @Override
    public Map<String, Object> retained() {
        return memory.retained;
    }

    @Override
    public Residuals measure(Iterate point) {
        return candidates.measure(point, preparation, context.hessianProduct());
    }

    @Override
    public double excess(Residuals residuals) {
        return candidates.excess(residuals);
    }

    @Override
    public void note(String message) {
        settings.listeners().forEach(listener -> listener.noted(message));
    }

    @Override
    public void declareNonlinear(String advice) {}

    @Override
    public void blame(String part) {
        blamed = blamed == null ? part : blamed;
    }
}
