package io.seidel.app.command;

import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.console.Console;
import io.seidel.solve.Listener;
import io.seidel.solve.Settings;
import io.seidel.spi.ProblemSeries;
import java.util.ArrayList;
import java.util.List;

/** The problems of one input, with the warnings that reading them has given so far. */
record Loaded(ProblemSeries series, List<String> warnings) {
    /** Reads or generates the problems, and shows each warning as it comes. */
    static Loaded from(Input input, Workbench bench, Settings settings) {
        Console console = bench.console();
        List<String> warnings = new ArrayList<>();
        Listener listener = new Listener() {
            @Override
            public void warned(String message) {
                warnings.add(message);
                console.warn(Console.about(input.name(), message));
            }
        };
        console.showStatus("loading " + input.name());
        return new Loaded(bench.seidel().loadAll(input.source(), settings.withListener(listener)), warnings);
    }
}
