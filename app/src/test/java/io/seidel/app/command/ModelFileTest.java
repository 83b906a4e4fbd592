package io.seidel.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
    private Path train;
    private Path model;

    @BeforeEach
    void writeExamples(@TempDir Path folder) throws IOException {
        train = Files.writeString(folder.resolve("train"), "2 1:1\n7 1:3\n7 1:5\n");
        model = folder.resolve("model");
    }

    /** f(x) = ½·3x − ½·1x − 2. */
    @Test
    void savesInLibsvmsFormat() throws IOException {
        assertThat(solve(new Cli(), model).status()).isZero();
        List<String> lines = Files.readAllLines(model);
        assertThat(lines)
                .hasSize(10)
                .startsWith("svm_type c_svc", "kernel_type linear", "nr_class 2", "total_sv 2")
                .containsSequence("label 7 2", "nr_sv 1 1", "SV");
        assertThat(Double.parseDouble(lines.get(4).replace("rho ", ""))).isCloseTo(2, within(1e-7));
        assertThat(Double.parseDouble(lines.get(8).replace(" 1:3.0", ""))).isCloseTo(0.5, within(1e-7));
        assertThat(Double.parseDouble(lines.get(9).replace(" 1:1.0", ""))).isCloseTo(-0.5, within(1e-7));
    }

    @Test
    void keepsTheOldModelUnlessSolved() throws IOException {
        Files.writeString(model, "old");
        assertThat(solve(new Cli().interrupted(), model).err()).contains("is not written");
        assertThat(model).hasContent("old");
    }

    @Test
    void refusesABadPlaceBeforeSolving() {
        solve(new Cli(), model.resolve("inside")).assertFailed(2, "no such folder");
        solve(new Cli(), train).assertFailed(2, "would overwrite");
        solve(new Cli(), model, "--report", model.toString()).assertFailed(2, "already uses");
    }

    @Test
    void doesNotGuessWhatToLearn() {
        Cli.seidel("solve", train.toString()).assertFailed(2, "lasso", "svm");
    }

    private Run solve(Cli cli, Path target, String... more) {
        Stream<String> line =
                Stream.of("solve", train.toString(), "--problem=svm", "-p", "kernel=linear", "-p", "model=" + target);
        return cli.run(Stream.concat(line, Stream.of(more)).toArray(String[]::new));
    }
}
