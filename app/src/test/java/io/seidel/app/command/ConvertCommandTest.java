package io.seidel.app.command;

import static io.seidel.app.command.Cli.seidel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.app.Models;
import io.seidel.app.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"copy.qps", "copy.qps.gz", "plane.qps"})
    void theCopyHasTheSameOptimum(String name) throws IOException {
        String copy = folder.resolve(name).toString();
        assertThat(seidel("convert", Models.write(folder, "plane.qps", Models.PLANE), "--output", copy))
                .isEqualTo(new Run(0, "", ""));
        assertThat(seidel("solve", copy, "--json").json().number("objective")).isCloseTo(8, within(1e-6));
    }

    @Test
    void checksTheTargetBeforeReadingAndLeavesNothing() {
        convertAbsentTo("copy.docx").assertFailed(2, "copy.docx", ".qps");
        convertAbsentTo("nowhere/copy.qps").assertFailed(2, "no such folder");
        convertAbsentTo(".").assertFailed(2, "this is a folder");
        convertAbsentTo("copy.qps").assertFailed(2, "absent.qps: no such file");
        assertThat(folder).isEmptyDirectory();
    }

    private Run convertAbsentTo(String name) {
        return seidel("convert", "absent.qps", "--output", folder.resolve(name).toString());
    }
}
