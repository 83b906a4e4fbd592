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
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.model.RunningProduct;
import io.seidel.solve.Certificate;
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
    private static final double AUXILIARY_TOLERANCE = 1e-11;

    private final Engine engine;
    private final Plan plan;
    private final Problem problem;
    private final Settings settings;
    private final Memory memory;
    private final Start start;
    private final Crew crew;
    private final Kernels kernels;
    private final Randomness random;
    private final int limit;
    private final CertificateSearch search;
    private final Preparation preparation;
    private final Context context;
    private final Candidates candidates;
    private final List<String> warnings = new ArrayList<>();
    private Optional<Certificate> certificate = Optional.empty();
    private @Nullable String blamed;
    private String methodName;
    private int iterations;

    private Driver(
            Engine engine, Plan plan, Problem problem, Settings settings, Memory memory, Start start, Crew crew) {
        this.engine = engine;
        this.plan = plan;
        this.problem = problem;
        this.settings = settings;
        this.memory = memory;
        this.start = start;
        this.crew = crew;
        kernels = engine.kernels().using(crew);
        random = new SeededRandomness(settings.seed());
        limit = settings.maxIterations().orElse(plan.driver().get(Plan.MAX_ITERATIONS));
        double epsAbs = settings.epsAbs().orElse(plan.driver().get(Plan.EPS_ABS));
        double epsRel = settings.epsRel().orElse(plan.driver().get(Plan.EPS_REL));
        preparation = memory.prepare(problem, plan);
        context = new PartContext(this, preparation.working());
        candidates = new Candidates(problem, start, engine.kernels().using(crew.unstoppable()), epsAbs, epsRel);
        search = new CertificateSearch(preparation, epsAbs, kernels);
        methodName = plan.name();
    }

    public static Solution solve(
            Engine engine, Plan plan, Problem problem, Settings settings, Memory memory, Start start) {
        Crew crew = new Crew(engine.executor(), settings);
        return new Driver(engine, plan, problem, settings, memory, start, crew).solve(true);
    }

    private Solution solve(boolean diagnose) {
        Status status;
        try {
            memory.checkConvexity(problem, plan, kernels, crew).ifPresent(this::warn);
            status = iterate();
            if (diagnose && status != Status.INFEASIBLE && (certificate.isPresent() || isUnexplained(status))) {
                status = diagnose();
            }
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
                certificate,
                iterations,
                crew.seconds(),
                methodName,
                kernels.name(),
                List.copyOf(warnings));
    }

    private Status iterate() {
        if (candidates.isSolved()) {
            return Status.SOLVED;
        }
        RunningProduct product = context.hessianProduct();
        Iterate iterate = preparation.iterateAt(candidates.latest().x, candidates.latest().y, start.warm(), product);
        OuterMethod method = context.create(plan.outer());

        while (iterations < limit) {
            crew.checkpoint();
            methodName = method.delegate().orElse(methodName);
            int innerIterations = method.step(iterate);
            iterations++;
            Iterate answer = method.answer(iterate);
            candidates.offer(answer, preparation, product);
            report(innerIterations);
            if (candidates.isSolved()) {
                return Status.SOLVED;
            }
            certificate = search.look(iterations, answer, candidates.latest());
            if (certificate.isPresent()) {
                return certificate.get() instanceof Certificate.Infeasible ? Status.INFEASIBLE : Status.UNBOUNDED;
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

    private boolean isUnexplained(Status status) {
        return status == Status.NUMERICAL_ERROR && blamed == null && !candidates.isNearlySolved();
    }

    /** Looks for the reason behind a stall. A ray proves nothing until a feasible point is known, too. */
    private Status diagnose() {
        Optional<Certificate> ray = certificate;
        certificate = Optional.empty();
        if (!candidates.isFeasible()) {
            Optional<Solution> nearest = solveAuxiliary("a feasible point", Diagnosis.leastViolation(problem));
            if (nearest.isEmpty()) {
                return Status.NUMERICAL_ERROR;
            }
            double[] x = Arrays.copyOf(nearest.get().x(), problem.variables());
            certificate = search.conflict(nearest.get().y(), Vectors::copy, x);
            if (certificate.isPresent() || !candidates.isFeasible(x, ray.isPresent())) {
                return certificate.isPresent() ? Status.INFEASIBLE : Status.NUMERICAL_ERROR;
            }
        }
        certificate = ray.isPresent() || problem.hessian().storage() == Hessian.Storage.ON_DEMAND
                ? ray
                : solveAuxiliary("a ray", Diagnosis.steepestRay(problem))
                        .flatMap(steepest -> search.ray(steepest.x(), Vectors::copy));
        return certificate.isPresent() ? Status.UNBOUNDED : Status.NUMERICAL_ERROR;
    }

    /** Solves another problem with the same pipeline, on this solve's clock and iteration count. */
    private Optional<Solution> solveAuxiliary(String goal, Problem auxiliary) {
        if (Engine.refusal(plan, auxiliary).isPresent()) {
            return Optional.empty();
        }
        note("looking for " + goal + " with a linear program");
        Settings tight = Settings.defaults()
                .withEpsAbs(AUXILIARY_TOLERANCE)
                .withEpsRel(AUXILIARY_TOLERANCE)
                .withSeed(settings.seed())
                .withMaxIterations(limit - iterations);
        Solution solution =
                new Driver(engine, plan, auxiliary, tight, new Memory(), Start.cold(auxiliary), crew).solve(false);
        iterations += solution.iterations();
        crew.checkpoint();
        return Optional.of(solution);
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
    public boolean isWarm() {
        return start.warm();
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
