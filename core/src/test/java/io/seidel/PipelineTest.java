package io.seidel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    private final Seidel seidel = Scripted.seidel(iterate -> {});

    /** The explained pipeline without its comments. */
    private String explain(Pipeline pipeline) {
        return seidel.explain(pipeline).replaceAll(" +# [A-Z].*", "");
    }

    private static Pipeline file(String yaml) {
        return Pipeline.parse("my.yaml", yaml.replace("|", "\n"));
    }

    @Test
    void aBareNameMeansItsDefaults() {
        assertThat(explain(file("scripted"))).contains("type: scripted\nrate: 1\nordering:\n  type: first\n");
    }

    @Test
    void extendsStartsFromANamedMethodAndSettingsComeLast() {
        Pipeline pipeline = file("extends: sample|ordering: {label: b}").with("ordering.rate", 7);
        assertThat(explain(pipeline)).contains("eps-abs: 1e-6", "rate: 3\nsize: 5\n", "  rate: 7\n  label: b");
    }

    @Test
    void settingOneRivalClearsTheOther() {
        assertThat(explain(Pipeline.named("sample").with("count", 2)))
                .contains("count: 2")
                .doesNotContain("size");
    }

    @Test
    void aNewTypeKeepsTheOptionsThatItShares() {
        Pipeline pipeline = file("type: scripted|ordering: {rate: 4, label: x}").with("ordering", "second");
        assertThat(explain(pipeline)).endsWith("  type: second\n  rate: 4\n");
    }

    @Test
    void whatExplainPrintsReadsBackTheSame() {
        String printed = seidel.explain(Pipeline.named("sample").with("ordering.label", "a: \"b\" # \\ \u0007é"));
        assertThat(seidel.explain(Pipeline.parse("again", printed))).isEqualTo(printed);
    }

    @Test
    void jsonIsAPipelineToo() {
        assertThat(explain(file("{\"type\": \"scripted\", \"rate\": 2.5}"))).contains("rate: 2.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsAFileInAnyEncoding(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("p.yaml"), "# café\r\ntype: scripted\r\nrate: 2\r\n".getBytes(encoding));
        assertThat(explain(Pipeline.read(file))).contains("rate: 2\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '~',
            value = {
                "type: scripted|rte: 2 => my.yaml, line 2: unknown scripted option 'rte'. Did you mean 'rate'? Choices",
                "type: scripted|ordering:|  type: frist => line 3: unknown ordering plugin 'frist'. Did you mean",
                "extends: smaple => line 1: unknown method 'smaple'. Did you mean 'sample'?",
                "type: scripted|rate: -1 => line 2: rate must be a number above 0, not '-1'",
                "type: scripted|rate: .nan => line 2: rate must be a number above 0",
                "type: scripted|rate: {a: 1} => line 2: rate must be",
                "type: scripted|size: 1|count: 1 => size or count, not both",
                "type: scripted|rate: 1|rate: 2 => line 3: 'rate' is given twice",
                "type: scripted|rate: [1] => line 2: a pipeline has no lists",
                "type: scripted|  rate: 1 => line 2: mapping values",
                "type: scripted|version: 2 => line 2: this Seidel reads pipeline files of version 1",
                "type: scripted|rate: *a => line 2: the alias",
                "type: scripted|---|type: scripted => one document",
                "rate: 1 => 'type' or 'extends' is missing",
                "extends: circular => 'circular' extends itself",
                "~# nothing~ => the pipeline is empty"
            })
    void namesThePlaceOfAFault(String yaml, String message) {
        assertThatThrownBy(() -> seidel.explain(file(yaml)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesEndlessNestingAndExpansion() {
        assertThatThrownBy(() -> file("{a: ".repeat(50_000))).hasMessageContaining("nests at most");
        assertThatThrownBy(() -> file("a: &a {b: 1}|"
                        + IntStream.range(0, 99)
                                .mapToObj(k -> "k" + k + ": *a|")
                                .collect(Collectors.joining())))
                .hasMessageContaining("aliases");
    }

    @Test
    void namesTheSettingAtFault() {
        assertThatThrownBy(() -> seidel.explain(Pipeline.named("sample").with("ordering.rat", 1)))
                .hasMessageStartingWith("setting ordering.rat: unknown first option 'rat'");
    }
}
