package io.seidel.benchmarks;

import io.seidel.Pipeline;
import io.seidel.ProblemSource;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** How late a solve of a large problem returns, with its time limit falling in each phase from set-up on. */
final class StoppingSuite implements Suite {
    private static final int[] MILLISECONDS = {1, 30, 100, 300, 1000};
    private static final List<String> SPARSE_METHODS = List.of("auto", "alm", "operator-splitting", "admm");

    @Override
    public void run(Setup setup) throws IOException, InterruptedException {
        report(setup, "control", Generated.control(setup.size(10_000)), SPARSE_METHODS);
        report(setup, "lasso", Generated.lasso(setup.size(200_000), 2000), SPARSE_METHODS);
        Problem dense = setup.seidel().load(ProblemSource.generator("markowitz").with("n", setup.size(4800)));
        report(setup, "markowitz", dense, List.of("auto", "interior-point", "alm"));
        report(setup, "svm", SvmSuite.problem(setup, Generated.examples(setup.size(30_000))), List.of("auto"));
        if (setup.data().isPresent()) {
            for (String name : List.of("BOYD2", "CONT-300", "CVXQP3_L")) {
                Path file = setup.data().get().resolve("maros-meszaros/" + name + ".qps.gz");
                report(setup, name, setup.seidel().load(ProblemSource.file(file)), SPARSE_METHODS);
            }
        }
    }

    /** So that no run pays for the abandoned work or the garbage of the one before. */
    private static void settle() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("seidel-set-up")) {
                thread.join();
            }
        }
        System.gc();
    }

    private static void report(Setup setup, String name, Problem problem, List<String> methods)
            throws InterruptedException {
        for (String method : methods) {
            double latest = 0;
            for (int limit : MILLISECONDS) {
                Settings settings = Settings.defaults().withTimeLimit(Duration.ofMillis(limit));
                settle();
                Solution solution = setup.seidel().solve(problem, Pipeline.named(method), settings);
                if (solution.status() == Status.TIME_LIMIT) {
                    latest = Math.max(latest, solution.seconds() - limit * 1e-3);
                }
            }
            Suite.print("%-10s %-19s at most %.3f s late", name, method, latest);
        }
    }
}
