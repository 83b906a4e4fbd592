package io.seidel.internal.kernel;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.linalg.Kernels;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void largeWorkStopsWithTheExceptionOfTheCheckpoint(int threads) {
        RuntimeException stop = new CancellationException();
        TestWorkers cancelled = new TestWorkers(threads, () -> {
            throw stop;
        });
        int n = 1100;
        Padded a = Padded.positiveDefinite(n, new Random(3));
        double[] x = a.data();
        double[] y = new double[n * n];
        for (Kernels twin : List.of(KernelLoader.scalar(), KernelLoader.best())) {
            Kernels kernels = twin.using(cancelled);
            List<ThrowingCallable> jobs = List.of(
                    () -> kernels.addProduct(n, n, 1, x, 0, n, x, 0, y, 0),
                    () -> kernels.addTransposedProduct(n, n, 1, x, 0, n, x, 0, y, 0),
                    () -> kernels.rankUpdate(false, n, n, n, 1, x, 0, n, x, 0, n, y, 0, n),
                    () -> kernels.rankUpdate(true, n, n, 1, 1, x, 0, n, x, 0, n, y, 0, n),
                    () -> kernels.rankUpdate(false, n, 2, n, 1, x, 0, n, x, 0, n, y, 0, n),
                    () -> kernels.cholesky(n, x.clone(), a.at(), a.stride()),
                    () -> kernels.solveTriangular(false, n, x, a.at(), a.stride(), x.clone(), 0),
                    () -> kernels.solveTriangular(true, n, x, a.at(), a.stride(), x.clone(), 0));
            jobs.forEach(job -> assertThatThrownBy(job).isSameAs(stop));
        }
    }
}
