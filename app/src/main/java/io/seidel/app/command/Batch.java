package io.seidel.app.command;

import io.seidel.Pipeline;
import io.seidel.Solver;
import io.seidel.app.command.ProblemOptions.Input;
import io.seidel.app.console.Console;
import io.seidel.app.console.OutputFailedException;
import io.seidel.model.Problem;
import io.seidel.solve.Cancellation;
import io.seidel.solve.Listener;
import io.seidel.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works through several inputs. A bad input spoils only itself; Ctrl-C ends them all. */
final class Batch {
    private final Workbench bench;
    private final Console console;
    private final Settings settings;
    private final Cancellation cancellation = new Cancellation();
    private final List<String> failures = new ArrayList<>();
    private int worst = ExitStatus.SUCCESS;

    Batch(Workbench bench, Settings settings) {
        this.bench = bench;
        this.console = bench.console();
        this.settings = settings;
    }

    /** Loads each input in turn and hands it over. Returns the worst exit status. */
    int forEach(List<Input> inputs, Consumer<Loaded> work) {
        for (Input input : inputs) {
            try {
                work.accept(Loaded.from(input, bench, settings));
            } catch (OutputFailedException e) {
                throw e;
            } catch (RuntimeException | Error e) {
                Failure failure = Failure.of(e).in(input.name());
                failures.add(failure.message());
                count(failure.report(console));
            }
            if (isCancelled()) {
                return Math.max(worst, ExitStatus.NOT_SOLVED);
            }
        }
        return worst;
    }

    /** Takes one outcome into the exit status. */
    void count(int status) {
        worst = Math.max(worst, status);
    }

    /** The messages of the inputs that were given up. */
    List<String> failures() {
        return failures;
    }

    /** A solver that Ctrl-C stops, if it is run through {@link #interruptibly}. */
    Solver solver(Problem problem, Pipeline pipeline, Listener... listeners) {
        Settings watched = settings.withCancellation(cancellation);
        for (Listener listener : listeners) {
            watched = watched.withListener(listener);
        }
        return bench.seidel().solver(problem, pipeline, watched);
    }

    <T> T interruptibly(Supplier<T> work) {
        return bench.interrupts().during(work, () -> {
            console.showStatus("stopping; Ctrl-C again quits at once");
            cancellation.cancel();
        });
    }

    boolean isCancelled() {
        return cancellation.isCancelled();
    }
}
