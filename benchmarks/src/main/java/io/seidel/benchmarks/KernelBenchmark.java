package io.seidel.benchmarks;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import io.seidel.internal.kernel.KernelLoader;
import io.seidel.internal.runtime.Crew;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Vectors;
import io.seidel.solve.Settings;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** JMH runs of the dense product and Cholesky's factorisation, each checked against the definition of its result. */
@State(Scope.Benchmark)
public class KernelBenchmark {
    static final int N = 2000;

    private final double[] a = new Random(1).doubles(N * N, -1, 1).toArray();
    private final double[] transposed = Generated.each(N * N, k -> a[k / N + k % N * N]);
    private final double[] definite = new double[N * N];
    private final double[] result = new double[N * N];
    private final ExecutorService helpers = Executors.newCachedThreadPool();
    private final BLAS blas = JavaBLAS.getInstance();
    private final Kernels best = KernelLoader.best();
    private Kernels kernels = best;
    private boolean factored;

    @Param({"1", "2"})
    int threads;

    /** JMH makes the instance. */
    public KernelBenchmark() {}

    @org.openjdk.jmh.annotations.Setup
    public void prepare() {
        if (!blas.getClass().getSimpleName().equals("VectorBLAS")
                || !best.name().equals("vector")) {
            throw new IllegalStateException("the Vector API is not on");
        }
        kernels = best.using(new Crew(helpers, Settings.defaults().withThreads(threads)));
        for (int j = 0; j < N; j++) {
            System.arraycopy(a, j * N + j, definite, j * N + j, N - j);
            definite[j * N + j] = N;
        }
    }

    @Benchmark
    public void product() {
        Arrays.fill(result, 0);
        kernels.rankUpdate(false, N, N, N, 1, a, 0, N, a, 0, N, result, 0, N);
    }

    @Benchmark
    public void cholesky() {
        Vectors.copy(definite, result);
        factored = kernels.cholesky(N, result, 0, N);
    }

    @Benchmark
    public void netlibPlain() {
        blas.dgemm("N", "N", N, N, N, 1, a, N, transposed, N, 0, result, N);
    }

    @Benchmark
    public void netlibTransposed() {
        blas.dgemm("T", "N", N, N, N, 1, transposed, N, transposed, N, 0, result, N);
    }

    @TearDown(Level.Trial)
    public void check() {
        helpers.shutdown();
        double[] factor = factored ? result : a;
        for (int i = N - 1, j = 3; i > j; i -= 97, j += 41) {
            double sum = 0;
            for (int k = 0; k < (factored ? j + 1 : N); k++) {
                sum += factor[i + k * N] * factor[j + k * N];
            }
            if (!(Math.abs(sum - (factored ? definite : result)[i + j * N]) < 1e-9)) {
                throw new IllegalStateException("entry (" + i + ", " + j + ") is wrong");
            }
        }
    }
}
