package io.seidel.benchmarks;

import io.seidel.ProblemSource;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;

/** A dense portfolio to 1e-8, in plain products with its H, and in a heap of 1.5 times H. */
final class MarkowitzSuite implements Suite {
    private static final Settings SETTINGS =
            Settings.defaults().withEpsAbs(1e-8).withEpsRel(0);

    @Override
    public void run(Setup setup) throws IOException, InterruptedException {
        int n = setup.size(4800);
        Problem problem =
                setup.seidel().load(ProblemSource.generator("markowitz").with("n", n));
        double solve = Timing.best(5, () -> setup.solve(problem, SETTINGS));
        double product = plainProduct(problem.hessian());
        Suite.print("%d assets: %.3f s, or %.0f plain products of %.4f s", n, solve, solve / product, product);

        long heap = 3L * n * n * Double.BYTES / 2;
        boolean fits = StartUpSuite.succeeds(
                Map.of("JAVA_OPTS", "-Xmx" + heap),
                StartUpSuite.launcher(),
                "solve",
                "--problem",
                "markowitz",
                "-p",
                "n=" + n,
                "--eps-abs",
                "1e-8",
                "--eps-rel",
                "0");
        Suite.print("generated and solved in a heap of 1.5 times H (%d MiB): %s", heap >> 20, fits ? "yes" : "no");
    }

    /** Two nested loops on one thread. */
    private static double plainProduct(Hessian hessian) {
        int n = hessian.size();
        int[] all = IntStream.range(0, n).toArray();
        double[][] rows = new double[n][n];
        IntStream.range(0, n).forEach(i -> hessian.gather(i, all, rows[i], 0));
        double[] x = Vectors.filled(n, 1);
        double[] y = new double[n];
        return Timing.best(1, () -> {
            for (int i = 0; i < n; i++) {
                double sum = 0;
                for (int j = 0; j < n; j++) {
                    sum += rows[i][j] * x[j];
                }
                y[i] = sum;
            }
        });
    }
}
