package io.seidel.app.command;

import static io.seidel.app.command.Cli.seidel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.app.Json;
import io.seidel.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsThePapersValueBesideOursWithEachRemarkOnce() {
        Run run = seidel("reproduce", "toy");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("toy: ")
                .containsPattern("-4/9 +-0.444444 \\[1] +y2")
                .containsOnlyOnce("by hand");
    }

    @Test
    void jsonHasOneLineForEachValue() {
        List<Json> lines = seidel("reproduce", "toy", "--json").lines();
        assertThat(lines).hasSize(5);
        Json last = lines.get(4);
        assertThat(last.fields()).containsOnlyKeys("experiment", "setting", "quantity", "printed", "ours", "remark");
        assertThat(last.get("printed")).isEqualTo("8/9");
        assertThat(last.number("ours")).isCloseTo(8 / 9., within(1e-7));
    }

    @Test
    void missingDataIsExplained() {
        Json line = seidel("reproduce", "kernel", "--json", "--data", folder.toString())
                .json();
        assertThat(line.get("ours")).isNull();
        assertThat((String) line.get("remark")).contains("heart_scale", "LIBSVM", "--data");
    }

    @Test
    void findsTheDataInTheFolderItself() throws IOException {
        Files.writeString(folder.resolve("heart_scale"), "1 1:1\n");
        // H = A = 1, so the exact method's rate is 1/(1 + β).
        Json first = seidel("reproduce", "kernel", "--json", "--data", folder.toString())
                .lines()
                .get(0);
        assertThat(first.number("ours")).isCloseTo(1 / 1.1, within(1e-9));
    }

    @Test
    void badArgumentsAreRefused() {
        seidel("reproduce", "radius").assertFailed(2, "'radius'", "radii, misprints", "markowitz");
        seidel("reproduce", "toy", "--data", folder.resolve("absent").toString())
                .assertFailed(2, "absent: no such folder");
    }

    @Test
    void helpListsTheExperiments() {
        assertThat(seidel("reproduce", "--help").out()).contains("radii,", "lemmas,", "markowitz");
    }
}
