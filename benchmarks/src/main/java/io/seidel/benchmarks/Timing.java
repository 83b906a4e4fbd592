package io.seidel.benchmarks;

import java.util.List;

/** Times every contender the same way. */
final class Timing {
    private Timing() {}

    /** The best of as many runs as fit in this many seconds, and of at least two unless the first took over 5 s. */
    static double best(double seconds, Runnable work) {
        double best = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int runs = 0; total < seconds || runs < 2 && total < 5; runs++) {
            double taken = once(work);
            best = Math.min(best, taken);
            total += taken;
        }
        return best;
    }

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) * 1e-9;
    }

    static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    }
}
