package io.seidel.inner.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.seidel.error.InvalidInputException;
import io.seidel.inner.ldl.order.UpperPattern;
import io.seidel.internal.kernel.KernelLoader;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SparseLdlTest {
    private static final Workers SERIAL = Workers.serial();
    private static final Kernels SCALAR = KernelLoader.scalar();
    // Large enough for several threads in both the factorisation and the solve.
    private static final TestMatrix CUBE = TestMatrix.grid(16, 16, 16);

    static List<TestMatrix> small() {
        return List.of(
                TestMatrix.arrow(1, 0),
                TestMatrix.arrow(2, 2),
                TestMatrix.arrow(3, 1),
                TestMatrix.arrow(9, 0),
                TestMatrix.arrow(200, 3),
                TestMatrix.arrow(300, 40),
                TestMatrix.arrow(270, 270),
                TestMatrix.grid(12, 13, 1),
                TestMatrix.random(150, 90, 400, 1),
                TestMatrix.random(150, 0, 400, 2),
                TestMatrix.random(400, 400, 4000, 3));
    }

    static List<TestMatrix> large() {
        return List.of(
                CUBE,
                TestMatrix.grid(90, 80, 1),
                TestMatrix.grid(3000, 1, 1),
                TestMatrix.arrow(2000, 0),
                TestMatrix.arrow(3000, 1),
                TestMatrix.random(3000, 2000, 1500, 4),
                TestMatrix.random(2000, 1200, 6000, 5));
    }

    @ParameterizedTest
    @MethodSource("small")
    void agreesWithDenseLu(TestMatrix k) {
        double[] expected = k.solveByDenseLu(k.rightHandSide());
        for (Engine engine : Engine.values()) {
            for (Workers workers : List.of(SERIAL, new RacingWorkers(3))) {
                double[] x = solve(engine.analyse(k, workers), k, SCALAR, workers);
                assertThat(x).as("%s", engine).containsExactly(expected, within(1e-11));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("large")
    void leavesOnlyRoundingInTheResidual(TestMatrix k) {
        for (Engine engine : Engine.values()) {
            SparseLdl ldl = engine.analyse(k, SERIAL);
            assertSolves(ldl, k, KernelLoader.best(), SERIAL);
            assertSolves(ldl, k, SCALAR, new RacingWorkers(3));
        }
    }

    @ParameterizedTest
    @EnumSource
    void solvesManyShapesOfTree(Engine engine) {
        Random random = new Random(11);
        for (int seed = 0; seed < 200; seed++) {
            int n = 1 + random.nextInt(60);
            TestMatrix k = TestMatrix.random(n, random.nextInt(n + 1), random.nextInt(4 * n), seed);
            assertSolves(engine.analyse(k, SERIAL), k, SCALAR, SERIAL);
        }
    }

    @ParameterizedTest
    @EnumSource
    void takesOrderZero(Engine engine) {
        TestMatrix k = TestMatrix.arrow(0, 0);
        SparseLdl ldl = engine.analyse(k, SERIAL);
        assertThat(solve(ldl, k, SCALAR, new RacingWorkers(2))).isEmpty();
        assertThat(ldl.factorEntries()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void countsEntriesAndFlops(Engine engine) {
        SparseLdl dense = engine.analyse(TestMatrix.arrow(10, 10), SERIAL);
        assertThat(dense.factorEntries()).isEqualTo(55);
        assertThat(dense.flops()).isEqualTo(385);
        assertThat(engine.analyse(TestMatrix.arrow(1000, 1), SERIAL).factorEntries())
                .isEqualTo(1999);
    }

    @ParameterizedTest
    @EnumSource
    void refactorsWithStoredZerosAndRepeatsItsBits(Engine engine) {
        Workers workers = new RacingWorkers(3);
        SparseLdl ldl = engine.analyse(CUBE, workers);
        double[] first = solve(ldl, CUBE, SCALAR, workers);
        Random random = new Random(3);
        double[] sparser = Arrays.stream(CUBE.values())
                .map(value -> random.nextBoolean() ? value : 0)
                .toArray();
        for (int j = 0; j < CUBE.order(); j++) {
            sparser[CUBE.diagonal(j)] = 2 * CUBE.values()[CUBE.diagonal(j)];
        }
        assertSolves(ldl, CUBE.with(sparser), SCALAR, workers);
        assertThat(solve(ldl, CUBE, SCALAR, workers)).isEqualTo(first);
        assertThat(solve(engine.analyse(CUBE, workers), CUBE, SCALAR, workers)).isEqualTo(first);
    }

    @ParameterizedTest
    @EnumSource
    void takesDiagonalsOfManyMagnitudes(Engine engine) {
        TestMatrix k = TestMatrix.random(500, 300, 2000, 6);
        double[] values = k.values().clone();
        Random random = new Random(5);
        for (int j = 0; j < k.order(); j++) {
            values[k.diagonal(j)] *= Math.pow(10, 20 * random.nextDouble());
        }
        assertSolves(engine.analyse(k, SERIAL), k.with(values), SCALAR, SERIAL);
    }

    @ParameterizedTest
    @EnumSource
    void factorsAgainAfterACheckpointThrows(Engine engine) {
        for (int count : new int[] {1, 3}) {
            RacingWorkers workers = new RacingWorkers(count);
            SparseLdl ldl = engine.analyse(CUBE, workers);
            double[] expected = solve(ldl, CUBE, SCALAR, workers);
            for (int fuse : new int[] {1, 12}) {
                workers.fuse().set(fuse);
                assertThatThrownBy(() -> ldl.factor(CUBE.values(), SCALAR, workers))
                        .isInstanceOf(RacingWorkers.Stop.class);
                assertThatIllegalStateException().isThrownBy(() -> ldl.solve(CUBE.rightHandSide(), SCALAR, workers));
                assertThat(solve(ldl, CUBE, SCALAR, workers)).isEqualTo(expected);
            }
            workers.fuse().set(3);
            assertThatThrownBy(() -> engine.analyse(CUBE, workers)).isInstanceOf(RacingWorkers.Stop.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void allocatesNothingAfterTheFirstCall(Engine engine) {
        SparseLdl ldl = engine.analyse(CUBE, SERIAL);
        double[] x = solve(ldl, CUBE, SCALAR, SERIAL);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The JVM itself allocates now and then, when it links or deoptimises a method.
        for (int attempt = 0; attempt < 3; attempt++) {
            long before = thread.getCurrentThreadAllocatedBytes();
            ldl.factor(CUBE.values(), SCALAR, SERIAL);
            ldl.solve(x, SCALAR, SERIAL);
            least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void refusesAFactorThatCannotFit() {
        // An arrow fills completely if its full row goes first: 500,000² / 2 doubles are 953,676 MiB.
        int n = 500_000;
        int[] starts =
                IntStream.rangeClosed(0, n).map(j -> Math.max(0, 2 * j - 1)).toArray();
        int[] rows =
                IntStream.range(0, 2 * n - 1).map(p -> p % 2 == 0 ? p / 2 : 0).toArray();
        Elimination elimination = Elimination.of(
                UpperPattern.checked(n, starts, rows), IntStream.range(0, n).toArray(), SERIAL);
        assertThatThrownBy(() -> SparseLdl.byPanels(elimination, n, SERIAL))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageMatching(".* 125000250000 entries and needs at least 953,?\\d{3} MiB.*raise -Xmx.*");
        assertThatThrownBy(() -> SparseLdl.byColumns(elimination, n, SERIAL)).hasMessageContaining("raise -Xmx");
    }

    @Test
    void namesTheColumnOfAMalformedPattern() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparseLdl.analyse(2, new int[] {0, 1, 2}, new int[] {0, 0}, 2, SERIAL))
                .withMessage("column 1 does not end with its diagonal entry");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparseLdl.analyse(3, new int[] {0, 1, 2, 5}, new int[] {0, 1, 1, 0, 2}, 2, SERIAL))
                .withMessage("row 0 is out of order in column 2");
    }

    private static void assertSolves(SparseLdl ldl, TestMatrix k, Kernels kernels, Workers workers) {
        assertThat(k.backwardError(solve(ldl, k, kernels, workers), k.rightHandSide()))
                .as("%s", k)
                .isLessThan(1e-12);
    }

    private static double[] solve(SparseLdl ldl, TestMatrix k, Kernels kernels, Workers workers) {
        assertThat(ldl.factor(k.values(), kernels, workers)).isZero();
        double[] x = k.rightHandSide();
        ldl.solve(x, kernels, workers);
        return x;
    }
}
