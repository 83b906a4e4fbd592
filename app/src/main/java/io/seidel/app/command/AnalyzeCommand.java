package io.seidel.app.command;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.analysis.Convergence;
import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.console.Console;
import io.seidel.app.output.ConvergenceText;
import io.seidel.app.report.AnalysisReport;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Tell whether a method converges on a problem, and how fast.",
        footer = {
            "",
            "The exit status is 0 whatever the verdict. The iteration must be linear.",
            "",
            "Example:",
            "  seidel analyze --problem staircase --method admm \\",
            "    --set penalty=1 --set scaling=none --set inner.blocks.size=1"
        })
final class AnalyzeCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A problem file, plain or .gz.")
    private @Nullable Path file;

    @Mixin
    private EffortOptions effort = new EffortOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Option(names = "--json", order = 40, description = "Print the result as one line of JSON.")
    private boolean json;

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Override
    public int run(Workbench bench) {
        Input input = problem.input(file);
        Settings settings = effort.settings();
        Pipeline pipeline = method.pipeline();
        Seidel seidel = bench.seidel();
        // Finds a mistake in the pipeline before the file is read.
        seidel.explain(pipeline);
        report.prepare();
        Console console = bench.console();
        Problem first = Loaded.from(input, bench, settings).first("analysed", console);
        console.showStatus("analysing " + input.name());
        Convergence found = seidel.analyze(first, pipeline, settings);
        console.print(json ? ConvergenceText.json(input.name(), found) : ConvergenceText.summary(input.name(), found));
        List<Contender> used = List.of(new Contender(found.method(), pipeline));
        report.write(() ->
                AnalysisReport.of(input.name(), found, ReportOptions.setup(seidel, used, settings, problem.facts())));
        return ExitStatus.SUCCESS;
    }
}
