package io.seidel.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds and findings, each in the folder of its target. Those named {@code bad-*} must be refused. */
class ReplayTest {
    private static final Path KEPT = Path.of("src/test/fuzz");

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(KEPT)) {
            return files.map(KEPT::relativize)
                    .filter(file -> file.getNameCount() == 2)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isAcceptedOrRefusedAsItsNameSays(Path file, @TempDir Path scratch) throws IOException {
        String target = file.getName(0).toString();
        boolean accepted = new FuzzTargets(scratch).runAll(target, Files.readAllBytes(KEPT.resolve(file)));
        assertThat(accepted).isEqualTo(!file.getFileName().toString().startsWith("bad-"));
    }
}
