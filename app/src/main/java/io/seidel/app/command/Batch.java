package io.seidel.app.command;

import io.seidel.Pipeline;
import io.seidel.Solver;
import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.console.Console;
import io.seidel.app.console.OutputFailedException;
import io.seidel.app.console.ProgressReporter;
import io.seidel.app.output.Result;
import io.seidel.model.Problem;
import io.seidel.solve.Cancellation;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.spi.ProblemSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves every problem of several inputs with one pipeline. A bad input spoils only itself; Ctrl-C ends them all. */
final class Batch {
    private final Workbench bench;
    private final Console console;
    private final Pipeline pipeline;
    private final Settings settings;
    private final Consumer<Result> results;
    private final Cancellation cancellation = new Cancellation();
    private int worst = ExitStatus.SUCCESS;

    Batch(Workbench bench, Pipeline pipeline, Settings settings, Consumer<Result> results) {
        this.bench = bench;
        this.console = bench.console();
        this.pipeline = pipeline;
        this.settings = settings;
        this.results = results;
    }

    /** Hands over each result as soon as it is known, and returns the worst exit status. */
    int solve(List<Input> inputs) {
        for (Input input : inputs) {
            try {
                solveSeries(input);
            } catch (OutputFailedException e) {
                throw e;
            } catch (RuntimeException | Error e) {
                worst = Math.max(worst, Failure.of(e).in(input.name()).report(console));
            }
            if (cancellation.isCancelled()) {
                return Math.max(worst, ExitStatus.NOT_SOLVED);
            }
        }
        return worst;
    }

    private void solveSeries(Input input) {
        Loaded loaded = Loaded.from(input, bench, settings);
        ProblemSeries series = loaded.series();
        int count = series.size();
        Solution last = null;
        for (int index = 0; index < count && !cancellation.isCancelled(); index++) {
            last = solveOne(input.name(), series.problem(index), last);
            List<String> warnings = new ArrayList<>(loaded.warnings());
            warnings.addAll(last.warnings());
            results.accept(new Result(input.name(), index, count, last, series.details(index, last), warnings));
            worst = Math.max(worst, ExitStatus.of(last.status()));
        }
    }

    private Solution solveOne(String name, Problem problem, @Nullable Solution last) {
        console.log(name + ": " + problem.variables() + " variables, " + problem.rows() + " constraints");
        Settings watched = settings.withCancellation(cancellation).withListener(new ProgressReporter(console, name));
        Solver solver = bench.seidel().solver(problem, pipeline, watched);
        if (last != null && isWorthStartingFrom(last)) {
            solver.warmStart(last.x(), last.y());
        }
        console.showStatus("solving " + name);
        return bench.interrupts().during(solver::solve, () -> {
            console.showStatus("stopping; Ctrl-C again quits at once");
            cancellation.cancel();
        });
    }

    /** On the way to a certificate, the iterates run off to infinity. */
    private static boolean isWorthStartingFrom(Solution last) {
        return last.certificate().isEmpty()
                && Arrays.stream(last.x()).allMatch(Double::isFinite)
                && Arrays.stream(last.y()).allMatch(Double::isFinite);
    }
}
