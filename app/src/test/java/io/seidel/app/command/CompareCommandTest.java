package io.seidel.app.command;

import static io.seidel.app.command.Cli.onStaircase;
import static io.seidel.app.command.Cli.seidel;
import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.app.Json;
import io.seidel.app.Models;
import io.seidel.app.Run;
import io.seidel.plugin.Options;
import io.seidel.spi.Context;
import io.seidel.spi.OuterMethod;
import io.seidel.spi.OuterPlugin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void setsEachOptionWhereItFitsAndSaysWhereNot() {
        Run run = onStaircase("compare --method admm,ialm-cg,gradient-descent --json");
        assertThat(column(run, "requested")).containsExactly("admm", "ialm-cg", "gradient-descent");
        assertThat(column(run, "status")).containsExactly("diverged", "solved", "solved");
        assertThat(run.lines().get(0).fields())
                .containsOnlyKeys(("problem status objective iterations method seconds primalResidual dualResidual gap"
                                + " kernels requested index")
                        .split(" "));
        assertThat(run.err())
                .hasLineCount(2)
                .contains("penalty is skipped for gradient-descent:", "size is skipped for ialm-cg, gradient-descent:");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void findsMistakesBeforeAnySolve() {
        onStaircase("compare --method admm,alm --set penalti=1").assertFailed(2, "no pipeline", "'penalty'");
        onStaircase("compare --method alm,admm --set inner.sweeps=-1").assertFailed(2, "admm: ", "sweeps");
        onStaircase("compare --method admm,adm").assertFailed(2, "'adm'");
        onStaircase("compare --method admm,absent.yaml").assertFailed(2, "absent.yaml", "no such file");
        onStaircase("compare --method admm --repeat 0").assertFailed(2, "repeat");
        onStaircase("compare").assertFailed(2, "--method");
    }

    @Test
    void repeatsAreColdAndFilesRunLikeTheirMethod() throws IOException {
        String file = Models.write(folder, "mine", "extends: rp-admm");
        Object cold = onStaircase("solve --method rp-admm --json").json().get("iterations");
        Run run = onStaircase("compare --repeat 3 --json", "--method", "rp-admm," + file, "--pipeline", file);
        assertThat(column(run, "requested")).containsExactly("rp-admm", file, file);
        assertThat(column(run, "iterations")).containsOnly(cold);
        assertThat(run.status()).isZero();
    }

    @Test
    void aRefusalSpoilsOnlyItsRow() throws IOException {
        String plane = Models.write(folder, "plane.qps", Models.PLANE);
        Run run = seidel("compare", plane, plane, "--method", "gradient-descent,alm", "--json");
        assertThat(column(run, "status")).containsExactly("refused", "solved", "refused", "solved");
        Json refused = run.lines().get(0);
        assertThat(refused.get("seconds")).isNull();
        assertThat(refused.get("message")).asString().contains("cannot take this problem");
        assertThat(run.status()).isEqualTo(1);

        List<String> table = seidel("compare", plane, "--method", "gradient-descent,alm")
                .out()
                .lines()
                .toList();
        assertThat(table.get(1).indexOf("status"))
                .isEqualTo(table.get(2).indexOf("refused"))
                .isEqualTo(table.get(3).indexOf("solved"));
        assertThat(table.get(4)).contains("cannot take this problem");
    }

    @Test
    void aBrokenPluginSpoilsOnlyItsRow() throws IOException {
        Run run = withIdleMethod(new Cli(), () -> {
            throw new IllegalStateException("broken");
        });
        assertThat(column(run, "status")).containsExactly("failed", "solved");
        assertThat(run.err()).hasLineCount(1).contains("broken");
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void ctrlCKeepsTheFinishedRepeatsAndSkipsTheRest() throws IOException {
        Cli cli = new Cli();
        AtomicInteger solves = new AtomicInteger();
        Run run = withIdleMethod(cli, () -> {
            if (solves.incrementAndGet() == 2) {
                cli.pressCtrlC();
            }
        });
        assertThat(solves).hasValue(2);
        assertThat(run.json().fields())
                .containsEntry("status", "iteration-limit")
                .containsEntry("iterations", 5.0);
        assertThat(run.status()).isEqualTo(1);
        assertThat(new Cli()
                        .interrupted()
                        .run("compare", "--problem", "staircase", "--method", "admm,alm")
                        .out())
                .containsPattern("admm +cancelled")
                .hasLineCount(3);
    }

    /** Compares a method that never moves, and does this as each solve begins, with one that works. */
    private Run withIdleMethod(Cli cli, Runnable atStart) throws IOException {
        String file = Models.write(folder, "idle.yaml", "{type: idle, max-iterations: 5}");
        return cli.with(new OuterPlugin() {
                    @Override
                    public String name() {
                        return "idle";
                    }

                    @Override
                    public String summary() {
                        return "Stays where it is.";
                    }

                    @Override
                    public OuterMethod create(Options options, Context context) {
                        atStart.run();
                        return iterate -> 0;
                    }
                })
                .run("compare", "--problem", "staircase", "--method", file + ",alm", "--repeat", "3", "--json");
    }

    private static List<Object> column(Run run, String key) {
        return run.lines().stream().map(json -> json.get(key)).toList();
    }
}
