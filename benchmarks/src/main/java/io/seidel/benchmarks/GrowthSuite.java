package io.seidel.benchmarks;

import com.sun.management.ThreadMXBean;
import io.seidel.model.Problem;
import io.seidel.solve.Listener;
import io.seidel.solve.Progress;
import io.seidel.solve.Settings;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** What ten times the size costs. Memory is all that a solve allocates, which bounds what it holds. */
final class GrowthSuite implements Suite {
    private static final Settings ONE_THREAD = Settings.defaults().withThreads(1);

    private record Cost(double secondsPerIteration, long bytes, long bytesPerIteration) {}

    @Override
    public void run(Setup setup) {
        compare(setup, "control", size -> Generated.control(size), setup.size(100));
        compare(setup, "lasso", size -> Generated.lasso(size, 200), setup.size(5000));
    }

    private static void compare(Setup setup, String name, IntFunction<Problem> generator, int size) {
        Cost small = cost(setup, generator.apply(size));
        Cost large = cost(setup, generator.apply(10 * size));
        Suite.print(
                "%-8s %.1fx the time per iteration, %.1fx the memory; an iteration allocates %d of a solve's %d bytes",
                name,
                large.secondsPerIteration / small.secondsPerIteration,
                (double) large.bytes / small.bytes,
                large.bytesPerIteration,
                large.bytes);
    }

    private static Cost cost(Setup setup, Problem problem) {
        double seconds = Timing.best(3, () -> setup.solve(problem, ONE_THREAD));
        List<Long> marks = new ArrayList<>();
        Settings watched = ONE_THREAD.withListener(new Listener() {
            @Override
            public void iterated(Progress progress) {
                marks.add(allocated());
            }
        });
        long before = allocated();
        int iterations = setup.solve(problem, watched).iterations();
        int middle = iterations / 2;
        return new Cost(seconds / iterations, allocated() - before, marks.get(middle) - marks.get(middle - 1));
    }

    private static long allocated() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }
}
