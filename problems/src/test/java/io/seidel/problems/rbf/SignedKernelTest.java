package io.seidel.problems.rbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.internal.kernel.KernelLoader;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Workers;
import io.seidel.model.Hessian;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignedKernelTest {
    private static final double GAMMA = 0.2;
    private static final Kernels KERNELS = KernelLoader.best();
    private static final int SEVERAL_TILES = 2101;

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"2101, 3, 0, 0", "1100, 40, 30, 0", "2101, 0, 900, 0", "300, 4, 10, 1e9", "2, 1, 0, 0"})
    void agreesWithTheDefinition(int n, int common, int rare, double offset) {
        double[][] points = points(n, common, rare, offset);
        double[] signs = random.doubles(n, -1, 1).map(Math::signum).toArray();
        SignedKernel kernel = new SignedKernel(pointsOf(points), signs, 0, KERNELS);
        double[] x = move(n, 20);
        int[] all = IntStream.range(0, n).toArray();
        List<Hessian> forms = List.of(Hessian.onDemand(n, kernel), kernel.dense(KERNELS));
        double[] expected = new double[n];
        double[] actual = new double[n];
        for (int j : Arrays.stream(all).filter(k -> x[k] != 0).toArray()) {
            double[] column = new double[n];
            Arrays.setAll(column, i -> signs[i] * signs[j] * gaussian(points[i], points[j]));
            Arrays.setAll(expected, i -> expected[i] + x[j] * column[i]);
            for (Hessian form : forms) {
                form.gather(j, all, actual, 0);
                assertThat(actual).containsExactly(column, within(1e-13));
                assertThat(form.get(1, j)).isCloseTo(column[1], within(1e-13));
            }
        }
        for (Hessian form : forms) {
            form.multiply(x, actual, KERNELS);
            assertThat(actual).containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void neitherTheCacheNorOtherThreadsChangeABit() {
        Points points = pointsOf(points(SEVERAL_TILES, 20, 20, 0));
        List<double[]> moves =
                IntStream.range(0, 60).mapToObj(k -> move(SEVERAL_TILES, 15)).toList();
        KernelMatrix uncached = new KernelMatrix(points, points, 0);
        List<double[]> expected =
                moves.stream().map(x -> uncached.times(x, KERNELS)).toList();
        for (long bytes : new long[] {5L * Double.BYTES * SEVERAL_TILES, 1L << 30}) {
            KernelMatrix shared = new KernelMatrix(points, points, bytes);
            assertThat(moves.stream().map(x -> shared.times(x, KERNELS))).containsExactlyElementsOf(expected);
            assertThat(moves.parallelStream().map(x -> shared.times(x, KERNELS.using(Workers.serial()))))
                    .containsExactlyElementsOf(expected);
        }
    }

    @Test
    void aStoppedProductLeavesNoHalfColumnBehind() {
        Points points = pointsOf(points(SEVERAL_TILES, 3, 0, 0));
        KernelMatrix matrix = new KernelMatrix(points, points, 1L << 30);
        double[] x = move(SEVERAL_TILES, 5);
        double[] expected = matrix.times(x, KERNELS);
        Workers stopping = new Workers() {
            @Override
            public int count() {
                return 1;
            }

            @Override
            public void run(int tasks, Task task) {
                Workers.serial().run(tasks, task);
            }

            @Override
            public void checkpoint() {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> matrix.times(x, KERNELS.using(stopping))).isInstanceOf(CancellationException.class);
        assertThat(matrix.times(x, KERNELS)).containsExactly(expected);
    }

    private double[][] points(int n, int common, int rare, double offset) {
        double[][] points = new double[n][common + rare];
        for (double[] point : points) {
            Arrays.setAll(point, f -> f < common ? offset + random.nextDouble() : random.nextInt(50) == 0 ? 0.7 : 0);
        }
        return points;
    }

    /** Drawn from few variables, so that columns come up again. */
    private double[] move(int n, int entries) {
        double[] x = new double[n];
        random.ints(entries, 0, 50).forEach(k -> x[k * (n - 1) / 49] = random.nextGaussian());
        return x;
    }

    private static Points pointsOf(double[][] points) {
        return new Points(SparseMatrix.fromRows(points).transpose(), GAMMA);
    }

    private static double gaussian(double[] p, double[] q) {
        return Math.exp(-GAMMA
                * IntStream.range(0, p.length)
                        .mapToDouble(f -> Math.pow(p[f] - q[f], 2))
                        .sum());
    }
}
