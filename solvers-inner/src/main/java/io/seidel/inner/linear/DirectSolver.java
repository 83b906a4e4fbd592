package io.seidel.inner.linear;

import io.seidel.linalg.Vectors;
import io.seidel.spi.Context;
import io.seidel.spi.LinearSolver;
import io.seidel.spi.SaddlePointSystem;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A factorisation that is skipped when nothing has changed, with iterative refinement on the unregularised system. */
final class DirectSolver implements LinearSolver {
    private static final int MOST_REFINEMENTS = 10;
    /** A refinement that gains less than this is the last. */
    private static final double WORTHWHILE_GAIN = 3;

    /** A factorisation, with a copy of the system that it belongs to. */
    static final class Kept {
        private final Factorisation factors;
        private @Nullable SaddlePointSystem system;
        private boolean complete;
        private boolean clean;

        Kept(Factorisation factors) {
            this.factors = factors;
        }
    }

    private final Context context;
    private final Kept kept;
    private double[] residual = {};
    private double[] trial = {};
    private double[] primal = {};
    private double[] primalImage = {};
    private double[] dual = {};
    private double[] dualImage = {};

    DirectSolver(Context context, Supplier<Factorisation> fresh) {
        this.context = context;
        kept = context.retained(Kept.class, () -> new Kept(fresh.get()));
    }

    @Override
    public boolean isDirect() {
        return true;
    }

    @Override
    public boolean factor(SaddlePointSystem system) {
        SaddlePointSystem copy = kept.system;
        if (copy == null || copy.hessian() != system.hessian() || copy.matrix() != system.matrix()) {
            copy = new SaddlePointSystem(system.hessian(), system.matrix());
        } else if (kept.complete
                && copy.regularisation() == system.regularisation()
                && Arrays.equals(copy.primalDiagonal(), system.primalDiagonal())
                && Arrays.equals(copy.dualDiagonal(), system.dualDiagonal())) {
            return kept.clean;
        }
        Vectors.copy(system.primalDiagonal(), copy.primalDiagonal());
        Vectors.copy(system.dualDiagonal(), copy.dualDiagonal());
        copy.setRegularisation(system.regularisation());
        kept.system = copy;
        kept.complete = false; // A time limit may strike inside the next line.
        kept.clean = kept.factors.factor(copy, context);
        kept.complete = true;
        return kept.clean;
    }

    @Override
    public double solve(double[] rightSide, double[] solution, double tolerance) {
        SaddlePointSystem system = Objects.requireNonNull(kept.system, "solve before factor");
        fitBuffers(system);
        for (int k = 0; k < solution.length; k++) {
            solution[k] = isDropped(system, k) ? 0 : rightSide[k];
        }
        kept.factors.solve(solution, context);
        double error = computeResidual(system, rightSide, solution);
        for (int pass = 0; pass < MOST_REFINEMENTS && error > tolerance; pass++) {
            context.workers().checkpoint();
            kept.factors.solve(residual, context);
            Vectors.copy(solution, trial);
            Vectors.addScaled(1, residual, trial);
            double previous = error;
            double refined = computeResidual(system, rightSide, trial);
            if (refined < previous) {
                Vectors.copy(trial, solution);
                error = refined;
            }
            if (!(refined * WORTHWHILE_GAIN <= previous)) {
                break;
            }
        }
        return error;
    }

    private static boolean isDropped(SaddlePointSystem system, int k) {
        int n = system.primalDiagonal().length;
        return (k < n ? system.primalDiagonal()[k] : system.dualDiagonal()[k - n]) == Double.POSITIVE_INFINITY;
    }

    private double computeResidual(SaddlePointSystem system, double[] rightSide, double[] solution) {
        double[] p = system.primalDiagonal();
        double[] q = system.dualDiagonal();
        int n = p.length;
        System.arraycopy(solution, 0, primal, 0, n);
        System.arraycopy(solution, n, dual, 0, q.length);
        system.hessian().multiply(primal, primalImage, context.kernels());
        system.matrix().multiply(primal, dualImage);
        for (int j = 0; j < n; j++) {
            residual[j] = p[j] == Double.POSITIVE_INFINITY
                    ? 0
                    : rightSide[j]
                            - primalImage[j]
                            - p[j] * primal[j]
                            - system.matrix().columnDot(j, dual);
        }
        for (int i = 0; i < q.length; i++) {
            residual[n + i] = q[i] == Double.POSITIVE_INFINITY ? 0 : rightSide[n + i] - dualImage[i] + q[i] * dual[i];
        }
        return Vectors.maxNorm(residual);
    }

    private void fitBuffers(SaddlePointSystem system) {
        if (primal.length != system.primalDiagonal().length || dual.length != system.dualDiagonal().length) {
            residual = new double[system.order()];
            trial = new double[system.order()];
            primal = new double[system.primalDiagonal().length];
            primalImage = new double[primal.length];
            dual = new double[system.dualDiagonal().length];
            dualImage = new double[dual.length];
        }
    }
}
