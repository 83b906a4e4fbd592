package io.seidel.inner.ldl;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import org.jspecify.annotations.Nullable;

/** L in dense panels, computed by matrix products and on several threads. This is the quicker way for long columns. */
final class SupernodalFactor implements Factor {
    // Less work than this is over before another thread has woken.
    private static final double FLOPS_PER_THREAD = 2e6;
    private static final double ENTRIES_PER_THREAD = 1e5;
    // Each thread has scratch space as long as the matrix.
    private static final int MOST_THREADS = 64;

    private final Panels panels;
    private final Updates updates;
    private final PermutedTriangle lower;
    private final byte[] signs;
    private final double flops;
    private final long entries;
    private @Nullable Plan plan;

    /** The schedules and scratch space for one choice of kernels and number of workers. */
    private record Plan(Kernels kernels, int workers, TreeFactorisation factorisation, TreeSolve solve) {}

    SupernodalFactor(Elimination elimination, int positive, Workers workers) {
        flops = elimination.flops();
        entries = elimination.entries();
        panels = new Panels(elimination, workers);
        updates = Updates.of(panels);
        lower = PermutedTriangle.lower(elimination.matrix(), elimination.permutation(), workers);
        signs = elimination.signs(positive);
    }

    @Override
    public int factor(double[] values, Kernels kernels, Workers workers) {
        int replaced = plan(kernels, workers).factorisation().factor(values, workers);
        if (replaced > 0 && Pivots.anyDropped(panels.pivots)) {
            for (int s = 0; s < panels.count; s++) {
                if (panels.offsets[s] == 0) {
                    Pivots.dropNonFinite(panels.slabs[s]);
                }
            }
        }
        return replaced;
    }

    @Override
    public void solve(double[] x, Kernels kernels, Workers workers) {
        plan(kernels, workers).solve().solve(x, workers);
    }

    private Plan plan(Kernels kernels, Workers workers) {
        int count = workers.count();
        if (plan == null || plan.kernels() != kernels || plan.workers() != count) {
            Schedule factoring = Schedule.of(panels, threads(flops / FLOPS_PER_THREAD, count));
            int lanes = threads(entries / ENTRIES_PER_THREAD, count);
            Schedule solving = lanes == factoring.threads() ? factoring : Schedule.of(panels, lanes);
            plan = new Plan(
                    kernels,
                    count,
                    new TreeFactorisation(panels, updates, lower, signs, factoring, kernels),
                    new TreeSolve(panels, solving));
        }
        return plan;
    }

    private static int threads(double useful, int available) {
        return (int) Math.max(1, Math.min(useful, Math.min(available, MOST_THREADS)));
    }
}
