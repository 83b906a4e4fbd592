package io.seidel.app.command;

import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.console.Console;
import io.seidel.app.output.ResultJson;
import io.seidel.app.output.RowTable;
import io.seidel.app.report.Run;
import io.seidel.error.InvalidInputException;
import io.seidel.solve.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run several methods on the same problems, side by side.",
        footer = {
            "",
            "Ctrl-C stops the comparison and prints what is done.",
            "",
            "Examples:",
            "  seidel compare a.qps b.qps --method alm,rac-admm,mine.yaml --repeat 3",
            "  seidel compare --problem staircase --method admm,rp-admm --report runs.html"
        })
final class CompareCommand implements Action {
    @Parameters(paramLabel = "FILE", description = "Problem files, plain or .gz.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ContenderOptions methods = new ContenderOptions();

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SettingsOptions limits = new SettingsOptions();

    @Option(
            names = "--repeat",
            paramLabel = "N",
            order = 39,
            description = "Solve N times, each from cold, and keep the fastest. Default: 1.")
    private int repeats = 1;

    @Option(names = "--json", order = 40, description = "Print one line of JSON for each problem and method.")
    private boolean json;

    @Mixin
    private ReportOptions report = new ReportOptions();

    private String gap = "";

    @Override
    public int run(Workbench bench) {
        if (repeats < 1) {
            throw new InvalidInputException("repeat must be at least 1, not " + repeats);
        }
        List<Input> inputs = problem.inputs(files);
        Settings settings = limits.settings();
        report.prepare();
        List<Contender> contenders = methods.contenders(bench);
        Batch batch = new Batch(bench, settings);
        Console console = bench.console();
        int status = batch.forEach(inputs, loaded -> {
            for (int index = 0; index < loaded.series().size() && !batch.isCancelled(); index++) {
                Trial trial = new Trial(batch, console, loaded, index);
                report.add(batch.interruptibly(() -> compare(trial, contenders, batch, console)));
            }
        });
        Map<String, String> given = problem.facts();
        given.put("--repeat", Integer.toString(repeats));
        report.writeRuns(batch.failures(), () -> ReportOptions.setup(bench.seidel(), contenders, settings, given));
        return status;
    }

    /** Prints JSON as each run ends, and a table when all have. */
    private List<Run> compare(Trial trial, List<Contender> contenders, Batch batch, Console console) {
        List<Run> runs = new ArrayList<>();
        for (Contender contender : contenders) {
            Run run = trial.run(contender, repeats);
            runs.add(run);
            if (json) {
                console.print(ResultJson.of(run.row()));
            }
            if (batch.isCancelled()) {
                break;
            }
        }
        if (!json) {
            console.print(gap + RowTable.of(runs.stream().map(Run::row).toList()));
            gap = "\n";
        }
        return runs;
    }
}
