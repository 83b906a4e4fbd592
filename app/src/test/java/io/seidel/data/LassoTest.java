package io.seidel.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.spi.ProblemSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LassoTest {
    /** Orthogonal features of variance 1, with y = 10 + 3a − b. So w is (3, −1), shrunk by λ. */
    private static final String SQUARE = "a,b,price\n1,1,12\n1,-1,14\n-1,1,6\n-1,-1,8\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "lambda=0.5, 2.5, -0.5, 1.75",
        "lambda=2, 1, 0, 4.5",
        "lambda=0, 3, -1, 0",
        "l1-ratio=1, 2.7, -0.7, 1.11",
        "lambda=2 l1-ratio=0.5, 1, 0, 4",
        "lambda=1 l1-ratio=0, 1.5, -0.5, 2.5",
        "lambda=0.5 non-negative=true, 2.5, 0, 1.875"
    })
    void shrinksOrthogonalFeatures(String options, double a, double b, double objective) throws IOException {
        Fit fit = Fit.of("lasso", write(SQUARE), options.split(" "));
        assertThat(fit.featureNames()).containsExactly("a", "b");
        assertThat(fit.coefficients()).containsExactly(new double[] {a, b}, within(1e-7));
        assertThat(fit.number("nonZeros")).isEqualTo(b == 0 ? 1 : 2);
        assertThat(fit.number("intercept")).isCloseTo(10, within(1e-7));
        assertThat(fit.solution().objective()).isCloseTo(objective, within(1e-7));
    }

    @Test
    void largeMeansAndConstantsCostNoDigits() throws IOException {
        Path file = write("y,t,one\n13,1000000001,0.1\n7,999999999,0.1\n");
        Fit fit = Fit.of("lasso", file, "lambda=0.5");
        assertThat(fit.coefficients()).containsExactly(new double[] {2.5, 0}, within(1e-9));
        assertThat(fit.number("intercept")).isCloseTo(10 - 2.5e9, within(1.0));
    }

    @Test
    void theTargetMayBeNamed() throws IOException {
        Fit fit = Fit.of("lasso", write(SQUARE), "target=A");
        assertThat(fit.featureNames()).containsExactly("b", "price");
        assertThat(fit.details()).containsEntry("target", "a");
    }

    @Test
    void aPathStartsAtZeroAndSharesItsMatrix() throws IOException {
        ProblemSeries path = Fit.load("lasso", write(SQUARE), "path=3");
        assertThat(path.size()).isEqualTo(3);
        assertThat(path.problem(2).hessian()).isSameAs(path.problem(0).hessian());
        assertThat(Fit.of(path, 0).coefficients()).containsExactly(0, 0);
        assertThat(Fit.of(path, 1).coefficients()).containsExactly(new double[] {2.7, -0.7}, within(1e-7));
        assertThat(Fit.of(path, 2).details())
                .containsEntry("lambda", 0.03)
                .containsKeys(path.plots().stream().map(ProblemSeries.Plot::y).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "l1-ratio=0, give lambda",
        "l1-ratio=2, from 0 to 1",
        "path=5 lambda=4, 'below its start, 3.0'",
        "target=cost, no column 'cost'"
    })
    void refusesOptionsThatMakeNoSense(String options, String message) throws IOException {
        Path file = write(SQUARE);
        assertThatThrownBy(() -> Fit.load("lasso", file, options.split(" ")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "300, 12, 0.9, 1, DENSE",
        "300, 40, 0.1, 0.5, DENSE",
        "60, 600, 0.05, 1, LOW_RANK",
        "40, 510, 0.6, 0.5, LOW_RANK"
    })
    void agreesWithCoordinateDescent(int n, int p, double density, double ratio, Hessian.Storage storage)
            throws IOException {
        Random random = new Random(p);
        double[][] x = new double[p][n];
        double[] y = new double[n];
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < n; i++) {
            StringBuilder features = new StringBuilder();
            for (int j = 0; j < p; j++) {
                x[j][i] = random.nextDouble() < density ? 0.5 + random.nextGaussian() : 0;
                features.append(' ').append(j + 1).append(':').append(x[j][i]);
            }
            y[i] = 4 + 2 * x[0][i] - 3 * x[1][i] + random.nextGaussian();
            text.append(y[i]).append(features).append('\n');
        }
        Fit fit = Fit.of("lasso", write(text.toString()), "l1-ratio=" + ratio);
        Descent expected = new Descent(x, y, fit.number("lambda") * ratio, fit.number("lambda") * (1 - ratio));

        assertThat(fit.solution().problem().hessian().storage()).isEqualTo(storage);
        assertThat(fit.solution().objective()).isCloseTo(expected.objective(), within(1e-7));
        assertThat(fit.coefficients()).containsExactly(expected.w, within(1e-5));
        assertThat(fit.number("intercept")).isCloseTo(expected.b, within(1e-5));
        assertThat(fit.number("nonZeros")).isEqualTo((double)
                Arrays.stream(expected.w).filter(w -> w != 0).count());
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("data"), text);
    }

    /** Cyclic coordinate descent on the raw residuals. */
    private static final class Descent {
        private final double[] w;
        private final double[] residual;
        private final double l1;
        private final double ridge;
        private double b;

        Descent(double[][] x, double[] y, double l1, double ridge) {
            this.l1 = l1;
            this.ridge = ridge;
            w = new double[x.length];
            residual = y.clone();
            for (int sweep = 0; sweep < 3000; sweep++) {
                double shift = Arrays.stream(residual).average().orElseThrow();
                b += shift;
                Arrays.setAll(residual, i -> residual[i] - shift);
                Arrays.setAll(w, j -> minimise(x[j], w[j]));
            }
        }

        private double minimise(double[] feature, double old) {
            double curvature = meanProduct(feature, feature);
            double pull = meanProduct(feature, residual) + curvature * old;
            double best = Math.abs(pull) <= l1 ? 0 : (pull - Math.copySign(l1, pull)) / (curvature + ridge);
            for (int i = 0; i < residual.length; i++) {
                residual[i] -= (best - old) * feature[i];
            }
            return best;
        }

        double objective() {
            return meanProduct(residual, residual) / 2
                    + Arrays.stream(w)
                            .map(v -> l1 * Math.abs(v) + ridge * v * v / 2)
                            .sum();
        }

        private static double meanProduct(double[] u, double[] v) {
            return Vectors.dot(u, v) / u.length;
        }
    }
}
