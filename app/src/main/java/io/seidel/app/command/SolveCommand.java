package io.seidel.app.command;

import io.seidel.Pipeline;
import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.output.Result;
import io.seidel.app.output.ResultJson;
import io.seidel.app.output.ResultSummary;
import io.seidel.solve.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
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

    private boolean first = true;

    @Override
    public int run(Workbench bench) {
        List<Input> inputs = problem.inputs(files);
        Settings settings = limits.settings();
        Pipeline pipeline = method.pipeline();
        // Finds a mistake in the pipeline once, and before a large file is read.
        bench.seidel().explain(pipeline);
        return new Batch(bench, pipeline, settings, result -> bench.console().print(render(result))).solve(inputs);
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
