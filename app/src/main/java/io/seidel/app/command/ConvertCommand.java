package io.seidel.app.command;

import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.saved.OutputFile;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a problem as a model file.",
        footer = {"", "Example:", "  seidel convert --problem markowitz -p n=500 --output markowitz.qps.gz"})
final class ConvertCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A problem file, plain or .gz.")
    private @Nullable Path file;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "Where to write. The ending, such as .qps, tells the format; a further .gz compresses.")
    private @Nullable Path output;

    @Override
    public int run(Workbench bench) {
        Input input = problemOptions.input(file);
        OutputFile target = new OutputFile(Objects.requireNonNull(output));
        String format = target.formatName();
        target.write(out -> {
            // A trial with one variable finds an unknown format before a large file is read.
            bench.seidel().write(Problem.builder(1).build(), format, Writer.nullWriter(), warning -> {});
            Problem problem = Loaded.from(input, bench, Settings.defaults()).first("written", bench.console());
            bench.seidel().write(problem, format, out, bench.console()::warn);
        });
        return ExitStatus.SUCCESS;
    }
}
