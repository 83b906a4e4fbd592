package io.seidel.spark.internal.command;

import io.seidel.solve.Listener;
import io.seidel.solve.Progress;
import io.seidel.solve.Residuals;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints progress and warnings, and keeps the warnings for the result. */
final class Log implements Listener {
    private final PrintWriter err;
    private final boolean quiet;
    private final boolean verbose;
    private final List<String> warnings = new ArrayList<>();

    Log(PrintWriter err, boolean quiet, boolean verbose) {
        this.err = err;
        this.quiet = quiet;
        this.verbose = verbose;
    }

    @Override
    public void iterated(Progress progress) {
        if (verbose) {
            Residuals residuals = progress.residuals();
            err.printf(
                    Locale.ROOT,
                    "%5d  objective %.9g  primal %.1e  dual %.1e  gap %.1e  %.2f s%n",
                    progress.iteration(),
                    progress.objective(),
                    residuals.primal(),
                    residuals.dual(),
                    residuals.gap(),
                    progress.seconds());
        }
    }

    @Override
    public void warned(String message) {
        warnings.add(message);
        if (!quiet) {
            err.println("seidel: warning: " + message);
        }
    }

    List<String> warnings() {
        return warnings;
    }
}
