package io.seidel.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A process whose output goes to files. */
public record Child(Process process, Path out, Path err) implements AutoCloseable {
    public static Child start(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.contains("JAVA") || name.startsWith("SEIDEL"));
        builder.environment().putAll(environment);
        return new Child(builder.start(), out, err);
    }

    public Run finish() throws IOException, InterruptedException {
        try {
            return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            close();
        }
    }

    void awaitError(String words) throws IOException, InterruptedException {
        while (process.isAlive() && !Files.readString(err).contains(words)) {
            Thread.sleep(20);
        }
        assertThat(err).content().contains(words);
    }

    void pressCtrlC() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
