package io.seidel.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A name that users could rely on never vanishes. */
class PublicNamesTest {
    private static final Path LIST = Path.of("src/test/resources/io/seidel/app/command/public-names.txt");
    private static final String REWRITE = "mvn -q -Dquick -pl app -am test -Dtest=PublicNamesTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dseidel.rewrite=true";

    private static SortedSet<String> present;
    private static SortedSet<String> promised;

    @BeforeAll
    static void collect(@TempDir Path scratch) throws IOException {
        present = PublicNames.collect(scratch);
        promised = new TreeSet<>(Files.readAllLines(LIST));
        // Rewriting only ever adds.
        if (Boolean.getBoolean("seidel.rewrite")) {
            promised.addAll(present);
            Files.write(LIST, promised);
        }
    }

    @Test
    void noneHasVanished() {
        assertThat(promised)
                .filteredOn(name -> !present.contains(name))
                .as("names that are gone; keep the old one working beside the new")
                .isEmpty();
    }

    @Test
    void everyNewOneIsListed() {
        assertThat(present)
                .filteredOn(name -> !promised.contains(name))
                .as("names that are new. Promise them with%n%s%n", REWRITE)
                .isEmpty();
    }
}
