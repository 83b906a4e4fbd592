package io.seidel.app.command;

import static io.seidel.app.command.Cli.onStaircase;
import static io.seidel.app.command.Cli.seidel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.app.Json;
import io.seidel.app.Run;
import org.junit.jupiter.api.Test;

class AnalyzeCommandTest {
    @Test
    void printsThePapersRadiusAndSucceedsWhateverTheVerdict() {
        Run run = onStaircase("analyze --method admm");
        assertThat(run.out())
                .startsWith("staircase: diverges\n")
                .containsPattern("mean radius +1\\.0278\n")
                .contains("1, exact", "grows tenfold");
        assertThat(run.status()).isZero();
    }

    @Test
    void printsJson() {
        Json json = onStaircase("analyze --method rp-admm --json").json();
        assertThat(json.fields())
                .containsOnlyKeys(
                        "problem method meanRadius secondMomentRadius exact outcomes verdict explanation".split(" "))
                .containsEntry("method", "rp-admm")
                .containsEntry("exact", true)
                .containsEntry("outcomes", 6.0)
                .containsEntry("verdict", "converges");
        assertThat(json.number("meanRadius")).isCloseTo(0.9756, within(5e-5));
        assertThat(json.number("secondMomentRadius")).isCloseTo(0.9684, within(5e-5));
    }

    @Test
    void refusesWhatIsNotLinearAndHeedsTheTimeLimit() {
        seidel("analyze", "--problem", "staircase", "--method", "admm").assertFailed(2, "not linear", "penalty");
        onStaircase("analyze --method admm --time-limit 0").assertFailed(2, "time-limit");
    }
}
