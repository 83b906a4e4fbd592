package io.seidel.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void aSolveThatRunsOnDuringTheExitCannotRedrawItsLine() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(OutputStream.nullOutputStream(), err, true);
        console.showStatus("early");
        console.endStatus();
        console.showStatus("late");
        assertThat(err.toString(UTF_8)).contains("early").endsWith("\r\033[K");
    }
}
