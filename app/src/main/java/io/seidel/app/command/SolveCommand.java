package io.seidel.app.command;

import io.seidel.Pipeline;
import io.seidel.Solver;
import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.console.Console;
import io.seidel.app.console.ProgressReporter;
import io.seidel.app.output.Result;
import io.seidel.app.output.ResultJson;
import io.seidel.app.output.ResultSummary;
import io.seidel.app.report.History;
import io.seidel.app.report.Run;
import io.seidel.solve.Listener;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Solve problems from files or a generator.",
        footer = {
            "",
            "Ctrl-C stops a solve and prints the best point so far.",
            "",
            "Examples:",
            "  seidel solve model.qps --eps-abs 1e-6 --json",
            "  seidel solve --problem markowitz -p n=500 --method rac-admm"
        })
final class SolveCommand implements Action {
    @Parameters(paramLabel = "FILE", description = "Problem files, plain or .gz.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private SettingsOptions limits = new SettingsOptions();

    @Option(names = "--json", order = 40, description = "Print each whole result as one line of JSON.")
    private boolean json;

    @Mixin
    private ReportOptions report = new ReportOptions();

    private boolean first = true;

    @Override
    public int run(Workbench bench) {
        List<Input> inputs = problem.inputs(files);
        Settings settings = limits.settings();
        Pipeline pipeline = method.pipeline();
        // Finds a mistake in the pipeline once, and before a large file is read.
        bench.seidel().explain(pipeline);
        report.prepare();
        Batch batch = new Batch(bench, settings);
        int status = batch.forEach(inputs, loaded -> solveSeries(loaded, pipeline, batch, bench.console()));
        List<Contender> used = List.of(new Contender(method.requested().orElse("default method"), pipeline));
        report.writeRuns(batch.failures(), () -> ReportOptions.setup(bench.seidel(), used, settings, problem.facts()));
        return status;
    }

    private void solveSeries(Loaded loaded, Pipeline pipeline, Batch batch, Console console) {
        Solution last = null;
        for (int index = 0; index < loaded.series().size() && !batch.isCancelled(); index++) {
            History history = new History();
            Listener progress = new ProgressReporter(console, loaded.name());
            Solver solver = batch.solver(loaded.problem(index, console), pipeline, progress, history);
            if (last != null && isWorthStartingFrom(last)) {
                solver.warmStart(last.x(), last.y());
            }
            console.showStatus("solving " + loaded.name());
            last = batch.interruptibly(solver::solve);
            Result result = loaded.result(index, last);
            console.print(render(result));
            report.add(List.of(Run.of(method.requested().orElse(last.method()), result, history)));
            batch.count(ExitStatus.of(last.status()));
        }
    }

    /** On the way to a certificate, the iterates run off to infinity. */
    private static boolean isWorthStartingFrom(Solution last) {
        return last.certificate().isEmpty()
                && Arrays.stream(last.x()).allMatch(Double::isFinite)
                && Arrays.stream(last.y()).allMatch(Double::isFinite);
    }

    private String render(Result result) {
        if (json) {
            return ResultJson.of(result);
        }
        String gap = first ? "" : "\n";
        first = false;
        return gap + ResultSummary.of(result);
    }
}
