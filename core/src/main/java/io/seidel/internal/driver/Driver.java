package io.seidel.internal.driver;

import io.seidel.error.InvalidInputException;
import io.seidel.internal.config.Plan;
import io.seidel.internal.judge.Point;
import io.seidel.internal.prepare.Preparation;
import io.seidel.internal.runtime.PartContext;
import io.seidel.internal.runtime.Stopped;
import io.seidel.internal.runtime.Supervisor;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.model.RunningProduct;
import io.seidel.solve.Certificate;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import io.seidel.spi.Context;
import io.seidel.spi.Iterate;
import io.seidel.spi.OuterMethod;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** One solve. It alone decides the status, whatever the plugins do. */
public final class Driver {
    private final Run run;
    private final Task task;
    private final Problem problem;
    private final Memory memory;
    private final Candidates candidates;
    private Optional<Certificate> certificate = Optional.empty();
    private String methodName;
    private int iterations;

    Driver(Run run, Task task, Memory memory) {
        this.run = run;
        this.task = task;
        this.memory = memory;
        problem = task.problem();
        candidates = new Candidates(problem, task.start(), run, task.epsAbs(), task.epsRel());
        methodName = task.plan().name();
    }

    public static Solution solve(
            Engine engine, Plan plan, Problem problem, Settings settings, Memory memory, Start start) {
        Run run = new Run(engine, settings);
        Task task = Task.of(plan, problem, start, settings);
        try {
            return problem.binaries().length > 0
                    ? new BinaryDriver(run, task, memory).solve()
                    : new Driver(run, task, memory).solve(true);
        } catch (OutOfMemoryError e) {
            // What a method will allocate cannot be known beforehand, and all of it is garbage by now.
            memory.forget();
            throw new InvalidInputException(
                    "the method '" + plan.name()
                            + "' needs more than is free in the Java heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB; raise -Xmx or use a method that needs less",
                    e);
        }
    }

    /** @param diagnose whether a stall or a ray is worth further solves */
    Solution solve(boolean diagnose) {
        Status status;
        try {
            memory.checkConvexity(problem, task.plan(), run.kernels, run.crew).ifPresent(run::warn);
            status = candidates.isSolved() ? Status.SOLVED : search(diagnose);
        } catch (Stopped stopped) {
            candidates.hurry();
            status = stopped.status();
        }
        if (status == Status.NUMERICAL_ERROR && !task.nested()) {
            run.warnOfBlame();
        }
        return Outcome.of(
                run, status, problem, candidates.best(), certificate, OptionalDouble.empty(), iterations, methodName);
    }

    private Status search(boolean diagnose) {
        Preparation preparation = memory.prepare(problem, task.plan(), run.crew);
        CertificateSearch search = new CertificateSearch(preparation, task.epsAbs(), run.kernels);
        Status status = iterate(preparation, search);
        return diagnose && (status == Status.UNBOUNDED || isUnexplained(status)) ? diagnose(search) : status;
    }

    private Status iterate(Preparation preparation, CertificateSearch search) {
        RunningProduct product = preparation.working().hessian().runningProduct(run.kernels);
        Supervisor supervisor =
                new Supervision(run, task, memory, point -> candidates.measure(point, preparation, product));
        Context context = new PartContext(supervisor, preparation.working(), product);
        Point start = candidates.latest();
        Iterate iterate = preparation.iterateAt(start.x, start.y, task.start().warm(), product);
        OuterMethod method = context.create(task.plan().outer());
        while (iterations < task.limit()) {
            run.crew.checkpoint();
            methodName = method.delegate().orElse(methodName);
            int innerIterations = method.step(iterate);
            iterations++;
            Iterate answer = method.answer(iterate);
            candidates.offer(answer, preparation, product);
            if (!task.nested()) {
                run.report(iterations, innerIterations, candidates.latest());
            }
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
        return status == Status.NUMERICAL_ERROR && !run.hasBlamed() && !candidates.isNearlySolved();
    }

    /** Looks for the reason behind a stall. A ray proves nothing until a feasible point is known, too. */
    private Status diagnose(CertificateSearch search) {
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
        if (Engine.refusal(task.plan(), auxiliary).isPresent()) {
            return Optional.empty();
        }
        run.note("looking for " + goal + " with a linear program");
        Solution solution =
                new Driver(run, task.auxiliary(auxiliary, task.limit() - iterations), new Memory()).solve(false);
        iterations += solution.iterations();
        run.crew.checkpoint();
        return Optional.of(solution);
    }
}
