package io.seidel.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The dense kernels beside VectorBLAS, which has no Cholesky, so that its product's rate stands for both. */
final class KernelSuite implements Suite {
    @Override
    public void run(Setup setup) throws RunnerException {
        // The library gets the layout that suits it best. Its third, the one that our kernel takes, runs at 1 GFlop/s.
        double netlib = Math.max(rate("netlibPlain", 1, 2), rate("netlibTransposed", 1, 2));
        Suite.print("VectorBLAS product  %5.1f GFlop/s", netlib);
        for (String name : List.of("product", "cholesky")) {
            double operations = name.equals("product") ? 2 : 1.0 / 3;
            double one = rate(name, 1, operations);
            double two = rate(name, 2, operations);
            Suite.print(
                    "Seidel %-12s %5.1f GFlop/s, %.2fx VectorBLAS; two threads %5.1f GFlop/s, %.2fx one",
                    name, one, one / netlib, two, two / one);
        }
    }

    /** @param operations per N³ */
    private static double rate(String name, int threads, double operations) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include("KernelBenchmark\\." + name + "$")
                        .param("threads", String.valueOf(threads))
                        .mode(Mode.SingleShotTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(3)
                        .measurementIterations(10)
                        .jvmArgsAppend("-Djava.util.logging.config.file=none")
                        .forks(1)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return operations
                * Math.pow(KernelBenchmark.N, 3)
                / result.getPrimaryResult().getStatistics().getMin();
    }
}
