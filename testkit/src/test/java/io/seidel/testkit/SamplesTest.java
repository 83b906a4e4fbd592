package io.seidel.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.Solver;
import io.seidel.solve.Settings;
import io.seidel.solve.Status;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void theStoppingTestAcceptsEveryPlantedSolution() {
        Seidel seidel = Seidel.create();
        Settings exact =
                Settings.defaults().withMaxIterations(0).withEpsAbs(1e-12).withEpsRel(0);
        assertThat(Samples.all()).allSatisfy(sample -> {
            Solver solver = seidel.solver(sample.problem(), Pipeline.named("sound"), exact);
            assertThat(solver.solve().status()).isEqualTo(Status.ITERATION_LIMIT);
            solver.warmStart(sample.x(), sample.y());
            assertThat(solver.solve().status()).isEqualTo(Status.SOLVED);
        });
    }
}
