package io.seidel.internal.kernel;

import io.seidel.linalg.Workers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Workers that start fresh threads for each job and race for its tasks. */
record TestWorkers(int count, Runnable onCheckpoint) implements Workers {
    TestWorkers(int count) {
        this(count, () -> {});
    }

    @Override
    public void run(int tasks, Task task) {
        AtomicInteger next = new AtomicInteger();
        CompletableFuture<?>[] threads = IntStream.range(0, count)
                .mapToObj(worker -> CompletableFuture.runAsync(
                        () -> drain(next, tasks, task, worker), job -> new Thread(job).start()))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(threads).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static void drain(AtomicInteger next, int tasks, Task task, int worker) {
        for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
            task.run(index, worker);
        }
    }

    @Override
    public void checkpoint() {
        onCheckpoint.run();
    }
}
