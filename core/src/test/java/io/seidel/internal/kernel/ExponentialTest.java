package io.seidel.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.linalg.Kernels;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

class ExponentialTest {
    @OnEveryKernel
    void agreesWithStrictMathAndStaysInItsRange(Kernels kernels) {
        Random random = new Random(1);
        for (int n : new int[] {0, 1, 31, 33, 515, 5003}) {
            double[] x = random.doubles(n + 2, -708, 709)
                    .map(v -> random.nextBoolean() ? v : v / 500)
                    .toArray();
            double[] e = x.clone();
            kernels.exp(n, e, 1);
            assertThat(IntStream.rangeClosed(1, n)
                            .filter(i -> Math.abs(e[i] - StrictMath.exp(x[i])) > 2 * Math.ulp(e[i])))
                    .isEmpty();
            assertThat(new double[] {e[0], e[n + 1]}).containsExactly(x[0], x[n + 1]);
        }
    }

    @OnEveryKernel
    void takesExtremes(Kernels kernels) {
        double infinity = Double.POSITIVE_INFINITY;
        double[][] cases = {
            {0, 1}, {-800, 0}, {-infinity, 0}, {800, infinity}, {infinity, infinity}, {Double.NaN, Double.NaN}
        };
        for (double[] pair : cases) {
            double[] x = new double[515];
            Arrays.fill(x, pair[0]);
            kernels.exp(x.length, x, 0);
            assertThat(Arrays.stream(x).distinct().toArray()).containsExactly(pair[1]);
        }
    }

    @OnEveryKernel
    void givesTheSameBitsOnceCompiled(Kernels kernels) {
        double[] x = new Random(2).doubles(1024, -30, 0).toArray();
        double[] first = x.clone();
        kernels.exp(x.length, first, 0);
        for (int round = 0; round < 2000; round++) {
            double[] again = x.clone();
            kernels.exp(x.length, again, 0);
            assertThat(Arrays.mismatch(first, again)).isEqualTo(-1);
        }
    }
}
