package io.seidel.app.command;

import static io.seidel.app.command.Cli.seidel;
import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.app.Json;
import io.seidel.app.Models;
import io.seidel.app.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescribingCommandsTest {
    @ParameterizedTest
    @ValueSource(strings = {"solve", "analyze", "compare", "convert", "plugins", "explain"})
    void everyCommandHasHelp(String command) {
        Run run = seidel(command, "--help");
        assertThat(run.out()).startsWith("Usage: seidel " + command).contains("--quiet");
        assertThat(run.status()).isZero();
        assertThat(seidel("--help").out()).contains("\n  " + command + " ");
    }

    @Test
    void noArgumentsPrintUsage() {
        assertThat(seidel()).isEqualTo(new Run(2, seidel("--help").out(), ""));
    }

    @Test
    void printsTheVersion() {
        assertThat(seidel("--version").out()).matches("seidel \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void listsPluginsUnderTheirKind() {
        assertThat(seidel("plugins").out()).containsSubsequence("method, from ", "rac-admm", "problem, from ", "mps");
        assertThat(seidel("plugins", "--json").lines())
                .extracting(json -> json.get("kind") + " " + json.get("name"))
                .contains("method alm", "outer alm", "problem markowitz");
    }

    @Test
    void showsOptionsWithDefaults() {
        assertThat(seidel("plugins", "sweep").out()).containsPattern("relaxation .*\n.*default: 1\n");
        assertThat(seidel("plugins", "sweep", "--json").json().list("options"))
                .extracting(option -> ((Json) option).get("name") + "=" + ((Json) option).get("default"))
                .contains("relaxation=1");
    }

    @Test
    void explainsOverridesInTheirOrder() {
        assertThat(seidel("explain", "admm", "--set", "penalty=3", "--set", "penalty=7")
                        .out())
                .containsPattern("penalty: 7\\b")
                .isEqualTo(seidel("explain", "--method", "admm", "--set", "penalty=7")
                        .out());
    }

    @Test
    void anExplainedPipelineRunsTheSame(@TempDir Path folder) throws IOException {
        String plane = Models.write(folder, "plane.qps", Models.PLANE);
        String file =
                Models.write(folder, "mine.yaml", seidel("explain", "rp-admm").out());
        Json fromFile = seidel("solve", plane, "--pipeline", file, "--json").json();
        Json named = seidel("solve", plane, "--method", "rp-admm", "--json").json();
        assertThat(fromFile.numbers("x")).isEqualTo(named.numbers("x"));
        assertThat(fromFile.get("iterations")).isEqualTo(named.get("iterations"));
    }
}
