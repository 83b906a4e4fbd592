package io.seidel.app.command;

import io.seidel.error.InvalidInputException;
import io.seidel.solve.Settings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** SETTINGS: tolerances and limits. */
final class SettingsOptions {
    @Option(
            names = "--eps-abs",
            paramLabel = "NUMBER",
            order = 30,
            description = "Absolute tolerance. Default: 1e-8, or the method's.")
    private @Nullable Double epsAbs;

    @Option(
            names = "--eps-rel",
            paramLabel = "NUMBER",
            order = 31,
            description = "Relative tolerance. Default: 1e-8, or the method's.")
    private @Nullable Double epsRel;

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            order = 32,
            description = "Iteration limit. Default: the method's.")
    private @Nullable Integer maxIterations;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 33,
            description = "Limit on each solve. Default: none.")
    private @Nullable Double timeLimit;

    @Option(names = "--threads", paramLabel = "N", order = 34, description = "Default: one for each processor.")
    private @Nullable Integer threads;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 35,
            description = "Seed of random orderings and blocks. Default: 0.")
    private @Nullable Long seed;

    Settings settings() {
        Settings settings = Settings.defaults();
        settings = epsAbs == null ? settings : settings.withEpsAbs(epsAbs);
        settings = epsRel == null ? settings : settings.withEpsRel(epsRel);
        settings = maxIterations == null ? settings : settings.withMaxIterations(maxIterations);
        settings = timeLimit == null ? settings : settings.withTimeLimit(duration(timeLimit));
        settings = threads == null ? settings : settings.withThreads(threads);
        return seed == null ? settings : settings.withSeed(seed);
    }

    private static Duration duration(double seconds) {
        if (!(seconds >= 0)) {
            throw new InvalidInputException("time-limit must be at least 0, not " + seconds);
        }
        // The cast saturates at 292 years.
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
