package io.seidel.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.Seidel;
import io.seidel.plugin.PluginInfo;
import io.seidel.plugin.PluginInfo.OptionInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    private static final Path PAGE = Path.of("../docs/reference.md");

    @Test
    void isUpToDate() throws IOException {
        String expected = Reference.of(Seidel.create().plugins());
        if (Boolean.getBoolean("seidel.rewrite")) {
            Files.writeString(PAGE, expected);
        }
        assertThat(PAGE)
                .as("docs/reference.md is stale. Rewrite it with%n%s%n", Reference.REWRITE)
                .usingCharset("UTF-8")
                .hasContent(expected);
    }

    @Test
    void keepsFormulasOutOfTheMarkup() {
        OptionInfo option = new Knob("w", "a number", Optional.of("a|b"), "Adds w*|x_j| if w < 1.");
        assertThat(Reference.of(List.of(new Listed("problem", "p", "A problem.", "p.jar", List.of(option)))))
                .contains("| `w` | a number | `a\\|b` | Adds w\\*\\|x\\_j\\| if w \\< 1. |");
    }

    private record Listed(String kind, String name, String summary, String origin, List<OptionInfo> options)
            implements PluginInfo {}

    private record Knob(String name, String accepts, Optional<String> defaultText, String summary)
            implements OptionInfo {}
}
