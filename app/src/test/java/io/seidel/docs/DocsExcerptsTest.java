package io.seidel.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code in the documentation is code that the build compiles and runs. */
class DocsExcerptsTest {
    private static final Path ROOT = Path.of("..");

    private record Excerpt(String place, String text) {}

    @Test
    void everyJavaBlockIsPartOfAnExample() throws IOException {
        List<List<String>> examples = new ArrayList<>();
        for (Path source : ExamplePlugin.files(ROOT.resolve("examples"), ".java")) {
            examples.add(unindented(Files.readString(source)));
        }
        assertThat(excerpts("java"))
                .isNotEmpty()
                .filteredOn(excerpt -> examples.stream()
                        .allMatch(lines -> Collections.indexOfSubList(lines, unindented(excerpt.text())) < 0))
                .map(Excerpt::place)
                .as("Java blocks that are not consecutive lines of a file under examples/")
                .isEmpty();
    }

    @Test
    void everyYamlBlockIsAPipeline(@TempDir Path folder) throws IOException {
        List<Excerpt> pipelines = excerpts("yaml");
        ExamplePlugin.onClassPath(List.of(ExamplePlugin.plainJar(folder, ExamplePlugin.CLASS_PATH)), loader -> {
            Seidel seidel = Seidel.create();
            assertThat(pipelines).isNotEmpty().allSatisfy(excerpt -> assertThatCode(
                            () -> seidel.explain(Pipeline.parse(excerpt.place(), excerpt.text())))
                    .doesNotThrowAnyException());
        });
    }

    private static List<Excerpt> excerpts(String language) throws IOException {
        List<Path> pages = new ArrayList<>(ExamplePlugin.files(ROOT.resolve("docs"), ".md"));
        pages.add(ROOT.resolve("README.md"));
        Pattern block = Pattern.compile("^ *```" + language + " *\\R(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
        List<Excerpt> excerpts = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            block.matcher(text)
                    .results()
                    .forEach(found -> excerpts.add(new Excerpt(
                            ROOT.relativize(page) + ":"
                                    + text.substring(0, found.start(1)).lines().count(),
                            found.group(1))));
        }
        return excerpts;
    }

    private static List<String> unindented(String code) {
        return code.lines().map(String::strip).toList();
    }
}
