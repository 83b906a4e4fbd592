package io.seidel.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.Pipeline;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method against problems whose optimum was planted. */
class KnownOptimumTest {
    private static final int SEEDS = 15;

    static Stream<Arguments> methodsAndFlavours() {
        return Stream.of(
                        "alm",
                        "alm inner.linear=cholesky",
                        "ialm-cg",
                        "ialm-cg inner.linear.preconditioner=diagonal",
                        "admm",
                        "rp-admm inner.blocks.count=3",
                        "rac-admm inner.blocks.count=2 inner.sweeps=3")
                .flatMap(method -> Stream.of(Planted.Flavour.values()).map(flavour -> Arguments.of(method, flavour)));
    }

    @ParameterizedTest
    @MethodSource("methodsAndFlavours")
    void reachesThePlantedOptimum(String method, Planted.Flavour flavour) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Planted planted = Planted.of(flavour, seed);
            Solution solution = Solves.solve(planted.problem(), method);
            assertThat(solution.status())
                    .as("seed %d: %s", seed, solution.residuals())
                    .isEqualTo(Status.SOLVED);
            planted.check(solution);
            if (flavour == Planted.Flavour.PLAIN || flavour == Planted.Flavour.L1) {
                assertThat(solution.x()).containsExactly(planted.x(), within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"admm inner.blocks.count=2", "rac-admm inner.blocks.count=2"})
    void largeSparseBlocksGoThroughTheLinearSolver(String method) {
        Planted planted = Planted.of(Planted.Flavour.PLAIN, 1, 1010, 30);
        planted.check(Solves.SEIDEL.solve(
                planted.problem(),
                Solves.pipeline(method),
                Settings.defaults().withEpsAbs(1e-6).withEpsRel(1e-6)));
    }

    @Test
    void theSameSeedGivesTheSameBitsAndAnotherSeedOthers() {
        Problem problem = Planted.of(Planted.Flavour.PLAIN, 1).problem();
        Pipeline pipeline = Solves.pipeline("rac-admm inner.blocks.count=3");
        Function<Integer, double[]> solve = seed -> Solves.SEIDEL
                .solve(problem, pipeline, Settings.defaults().withSeed(seed))
                .x();
        assertThat(solve.apply(5)).isEqualTo(solve.apply(5)).isNotEqualTo(solve.apply(6));
    }
}
