package io.seidel.app.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.error.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void compressesByName() throws IOException {
        Path file = folder.resolve("a.txt.gz");
        new OutputFile(file).write(out -> out.write("β"));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("β");
        }
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThatThrownBy(() -> new OutputFile(file).write(out -> {
                    out.append("half").flush();
                    // What a process that is killed now leaves behind.
                    assertThat(file).hasContent("old");
                    throw new IOException("disk full");
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage(file + ": cannot write: disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        new OutputFile(link).write(out -> out.write("new"));
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsALinkToAFileThatIsStillToBeMadeButNotARing() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.txt"), Path.of("today.txt"));
        new OutputFile(link).write(out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("today.txt")).hasContent("new");

        Path ring = Files.createSymbolicLink(folder.resolve("ring"), Path.of("ring"));
        assertThatThrownBy(() -> new OutputFile(ring)).hasMessageContaining("form a ring");
    }
}
