package io.seidel.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.app.Iteration;
import io.seidel.solve.Residuals;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class ProgressReporterTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void theLiveLineIsRateLimitedAndErasedBeforeTheResult() {
        String shown = solveOn(new Console(screen, screen, true));
        // 1000 iterations in 0.98 s allow nine updates.
        assertThat(shown.split("iteration ")).hasSize(1 + 9);
        assertThat(shown).doesNotContain("\n").endsWith("\r\033[Kresult");
    }

    @Test
    void nothingIsShownWithoutATerminal() {
        assertThat(solveOn(new Console(screen, screen, false))).isEqualTo("result");
    }

    @Test
    void quietSilencesProgressAndTheLog() {
        Console console = new Console(screen, screen, true);
        console.beQuiet();
        console.beVerbose();
        assertThat(solveOn(console)).isEqualTo("result");
    }

    @Test
    void theVerboseLogThinsOut() {
        Console console = new Console(screen, screen, false);
        console.beVerbose();
        assertThat(solveOn(console).lines().map(line -> line.strip().split(" ")[0]))
                .startsWith("decided", "iteration", "1", "2")
                .containsSequence("9", "10", "20")
                .endsWith("800", "900", "1000", "result");
    }

    private String solveOn(Console console) {
        ProgressReporter reporter = new ProgressReporter(console, "model");
        reporter.noted("decided");
        for (int k = 1; k <= 1000; k++) {
            reporter.iterated(new Iteration(k, 1, k / 1024.0, 0, new Residuals(1, 1, 1, 1, 1, 1)));
        }
        console.print("result");
        return screen.toString(UTF_8);
    }
}
