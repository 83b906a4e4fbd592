package io.seidel.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The dense kernels beside VectorBLAS, which has no Cholesky, so that its product's rate stands for both. */
final class KernelSuite implements Suite {
    /** The library slows down sharply once its matrices outgrow the cache, so it is also shown below that. */
    private static final int[] ORDERS = {2000, 960};

    @Override
    public void run(Setup setup) throws RunnerException {
        for (int n : ORDERS) {
            double cube = Math.pow(n, 3);
            // The library gets the layout that suits it best. Its third, which our kernel takes, runs at 1 GFlop/s.
            double netlib =
                    2 * cube / Math.min(nanoseconds("netlibPlain", n, 1), nanoseconds("netlibTransposed", n, 1));
            Suite.print("order %d: VectorBLAS product %5.1f GFlop/s", n, netlib);
            for (String name : List.of("product", "cholesky")) {
                double operations = name.equals("product") ? 2 * cube : cube / 3;
                double one = operations / nanoseconds(name, n, 1);
                double two = operations / nanoseconds(name, n, 2);
                Suite.print(
                        "  Seidel %-9s %5.1f GFlop/s, %.2fx VectorBLAS; two threads %5.1f GFlop/s, %.2fx one",
                        name, one, one / netlib, two, two / one);
            }
        }
    }

    private static double nanoseconds(String name, int n, int threads) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include("KernelBenchmark\\." + name + "$")
                        .param("threads", String.valueOf(threads))
                        .param("n", String.valueOf(n))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(6)
                        .measurementTime(TimeValue.milliseconds(300))
                        .jvmArgsAppend("-Djava.util.logging.config.file=none")
                        .forks(1)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return result.getPrimaryResult().getStatistics().getMin();
    }
}
