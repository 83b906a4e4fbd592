package io.seidel.inner.ldl;

import io.seidel.linalg.Workers;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Workers whose checkpoint throws {@link Stop} once, when {@code fuse} counts down to zero. */
record RacingWorkers(int count, AtomicInteger fuse) implements Workers {
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    RacingWorkers(int count) {
        this(count, new AtomicInteger());
    }

    @Override
    public void run(int tasks, Task task) {
        share(tasks, task, new AtomicInteger(), 0);
    }

    /** Each worker starts the next, works, and then waits for it. */
    private void share(int tasks, Task task, AtomicInteger next, int worker) {
        if (worker == count) {
            return;
        }
        FutureTask<Boolean> others = new FutureTask<>(() -> share(tasks, task, next, worker + 1), true);
        new Thread(others).start();
        try {
            for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                task.run(index, worker);
            }
        } finally {
            join(others);
        }
    }

    private static void join(FutureTask<Boolean> others) {
        try {
            others.get();
        } catch (ExecutionException | InterruptedException e) {
            throw e.getCause() instanceof Stop stop ? stop : new IllegalStateException(e);
        }
    }

    @Override
    public void checkpoint() {
        if (fuse.decrementAndGet() == 0) {
            throw new Stop();
        }
    }
}
