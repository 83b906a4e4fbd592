package io.seidel.testkit;

import io.seidel.ProblemSource;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.model.Problem;
import io.seidel.plugin.Option;
import io.seidel.solve.Settings;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Loads through a real {@link Seidel}, which knows the plugin under test by an alias. */
final class Loader {
    private final ProblemPlugin subject;
    private final Map<String, String> options;
    private final Seidel seidel;

    Loader(ProblemPlugin subject, Map<String, String> options) {
        this.subject = subject;
        this.options = options;
        seidel = Seidel.create(new SeidelModule().addPlugin(new Renamed(subject)));
    }

    /** From the file if the plugin reads one. */
    ProblemSeries load(Supplier<Path> file) {
        ProblemSource source = subject.input() != ProblemPlugin.Input.NONE
                ? ProblemSource.file(file.get(), Alias.NAME)
                : ProblemSource.generator(Alias.NAME);
        for (Map.Entry<String, String> option : options.entrySet()) {
            source = source.with(option.getKey(), option.getValue());
        }
        return seidel.loadAll(source, Settings.defaults().withThreads(1));
    }

    /** Every number that defines the problem. */
    static double[] numbers(Problem problem) {
        int n = problem.variables();
        double[] scalars = {
            n,
            problem.rows(),
            problem.sense().ordinal(),
            problem.constant(),
            problem.terms().size()
        };
        double[] all = Points.joined(
                scalars,
                Points.of(n * n, k -> problem.hessian().get(k / n, k % n)),
                Points.of(problem.rows() * n, k -> problem.matrix().get(k / n, k % n)),
                problem.linear(),
                problem.rowLower(),
                problem.rowUpper(),
                problem.lower(),
                problem.upper(),
                problem.l1(),
                Points.flat(problem.binaries()));
        // Adding zero clears the sign of a zero.
        return Points.of(all.length, k -> all[k] + 0.0);
    }

    private record Renamed(ProblemPlugin subject) implements ProblemPlugin {
        @Override
        public String name() {
            return Alias.NAME;
        }

        @Override
        public String summary() {
            return subject.summary();
        }

        @Override
        public List<Option<?>> options() {
            return subject.options();
        }

        @Override
        public Input input() {
            return subject.input();
        }

        @Override
        public ProblemSeries load(Request request) throws IOException {
            return subject.load(request);
        }
    }
}
