package io.seidel.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import io.seidel.spi.Iterate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With a fixed penalty and no scaling, the first steps must be the ones that a hand calculation gives. */
class PapersIterationTest {
    private static final String PLAIN = " penalty=1 scaling=none";
    private static final double[] B = {1, 2, 3};
    private static final Problem COUNTEREXAMPLE = Problem.builder(3)
            .constraints(SparseMatrix.fromRows(new double[][] {{1, 1, 1}, {1, 1, 2}, {1, 2, 2}}), B, B)
            .blockSizes(1, 1, 1)
            .build();

    @Test
    void oneCyclicSweep() {
        // AᵀA = [3 4 5; 4 6 7; 5 7 9] and Aᵀb = (6, 9, 11), solved by forward substitution; then y = b − Ax.
        Iterate first = Solves.steps(COUNTEREXAMPLE, "admm" + PLAIN, 1).get(0);
        assertThat(first.x()).containsExactly(new double[] {2, 1.0 / 6, -1.0 / 54}, within(1e-15));
        assertThat(first.y()).containsExactly(new double[] {-62.0 / 54, -7.0 / 54, 38.0 / 54}, within(1e-14));
    }

    @Test
    void relaxationAndDualStep() {
        Iterate first = Solves.steps(COUNTEREXAMPLE, "admm inner.relaxation=0.5 dual-step=0.25" + PLAIN, 1)
                .get(0);
        assertThat(first.x()).containsExactly(new double[] {1, 5.0 / 12, 37.0 / 216}, within(1e-15));
        assertThat(first.y()[0]).isCloseTo(0.25 * (-5.0 / 12 - 37.0 / 216), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alm", "alm inner.linear=cholesky", "admm inner.blocks.count=1"})
    void anExactStepHasNoHiddenProximalTerm(String method) {
        // min ½x² subject to x = 1, β = 1: x = (1 + y)/2 and y ← y + 1 − x, so both go ½, ¾, ⅞.
        Problem problem = Problem.builder(1)
                .hessian(Hessian.dense(new double[] {1}))
                .constraints(SparseMatrix.diagonal(1), new double[] {1}, new double[] {1})
                .build();
        Iterate third = Solves.steps(problem, method + PLAIN, 3).get(2);
        assertThat(third.x()[0]).isCloseTo(0.875, within(1e-15));
        assertThat(third.y()[0]).isCloseTo(0.875, within(1e-15));
    }

    @Test
    void cyclicAdmmDivergesWhereARandomOrderConverges() {
        assertThat(Solves.solve(COUNTEREXAMPLE, "admm" + PLAIN).status()).isEqualTo(Status.DIVERGED);
        Solution solution = Solves.solve(COUNTEREXAMPLE, "rp-admm" + PLAIN);
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.x()).containsExactly(new double[] {-1, 1, 1}, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Planted.Flavour.class)
    void oneBlockWithoutRowsIsMinimisedInOneStep(Planted.Flavour flavour) {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = Planted.of(flavour, seed, 40, 1).problem().toBuilder()
                    .constraints(SparseMatrix.zero(0, 40), new double[0], new double[0])
                    .bounds(-1, 2)
                    .build();
            Solution solution = Solves.solve(problem, "admm");
            assertThat(solution.status()).isEqualTo(Status.SOLVED);
            assertThat(solution.iterations()).isEqualTo(1);
        }
    }
}
