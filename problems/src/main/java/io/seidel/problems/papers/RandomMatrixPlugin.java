package io.seidel.problems.papers;

import io.seidel.plugin.Option;
import io.seidel.plugin.ValueType;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** The square systems of Sun, Luo and Ye's Table I, with b = Ax* for a standard normal x*. */
public final class RandomMatrixPlugin implements ProblemPlugin {
    static final Option<String> FAMILY = Option.of(
            "family",
            ValueType.choice("gaussian", "log-normal", "uniform", "hankel"),
            "gaussian",
            "How A is drawn: independent entries, or a circulant Hankel matrix of Gaussians.");
    static final Option<Integer> ORDER = Option.of("n", Equations.ORDER, "10", "The order of A.");

    /** For {@link java.util.ServiceLoader}. */
    public RandomMatrixPlugin() {}

    @Override
    public String name() {
        return "random-matrix";
    }

    @Override
    public String summary() {
        return "A random square system of equations.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FAMILY, ORDER, Seeds.OPTION);
    }

    @Override
    public Input input() {
        return Input.NONE;
    }

    @Override
    public ProblemSeries load(Request request) {
        String family = request.options().get(FAMILY);
        int n = Equations.order(request, ORDER);
        long seed = request.options().get(Seeds.OPTION);
        Random random = Seeds.stream(seed);
        double[][] a =
                switch (family) {
                    case "hankel" -> circulantHankel(Seeds.draw(n, random::nextGaussian));
                    case "uniform" -> independent(n, random::nextDouble);
                    case "log-normal" -> independent(n, () -> StrictMath.exp(random.nextGaussian()));
                    default -> independent(n, random::nextGaussian);
                };
        return ProblemSeries.of(Equations.solvedBy(a, Seeds.draw(n, random::nextGaussian))
                .name(family + "-" + n + "-" + seed)
                .build());
    }

    private static double[][] independent(int n, DoubleSupplier entry) {
        double[][] a = new double[n][];
        Arrays.setAll(a, i -> Seeds.draw(n, entry));
        return a;
    }

    private static double[][] circulantHankel(double[] firstRow) {
        int n = firstRow.length;
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = firstRow[(i + j) % n];
            }
        }
        return a;
    }
}
