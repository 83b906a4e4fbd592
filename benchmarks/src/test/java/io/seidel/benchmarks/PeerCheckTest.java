package io.seidel.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.Seidel;
import io.seidel.model.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A peer's time counts only for a right answer, so the check must pass right ones and fail wrong ones. */
class PeerCheckTest {
    @Test
    void ojAlgoGetsTheSameProblemAsSeidel() {
        try (Seidel seidel = Seidel.create()) {
            for (Problem problem : List.of(Generated.control(2), Generated.portfolio(30))) {
                double optimum = Setup.solved(seidel.solve(problem)).objective();
                assertThat(OjAlgo.seconds(problem, optimum)).isPresent();
                assertThat(OjAlgo.seconds(problem, optimum + 0.01)).isEmpty();
            }
        }
    }

    @Test
    void anInfeasiblePointFailsWhateverItsObjective() {
        assertThat(OjAlgo.holds(Generated.portfolio(3), new double[3], 0)).isFalse();
    }
}
