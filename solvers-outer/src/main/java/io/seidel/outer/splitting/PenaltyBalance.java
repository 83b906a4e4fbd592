package io.seidel.outer.splitting;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.Context;
import io.seidel.spi.Iterate;
import java.util.Arrays;
import java.util.Optional;

/** Keeps the relative primal and dual residuals alike. Each change costs a factorisation, so only large ones count. */
final class PenaltyBalance {
    private static final double FIRST = 0.1;
    private static final double LEAST = 1e-6;
    private static final double LARGEST = 1e6;
    private static final double LEAST_CHANGE = 5;
    private static final double LARGEST_CHANGE = 100;
    private static final double FIRST_WAIT = 3;
    /** Each change lengthens the wait for the next, so that the penalty settles and convergence follows. */
    private static final double WAIT_GROWTH = 1.2;

    private static final double TINY = 1e-30;

    /** Carried from solve to solve, so that the factorisation still fits. */
    private static final class Kept {
        double penalty = FIRST;
    }

    private final Context context;
    private final Kept kept;
    private double wait = FIRST_WAIT;
    private int steps;

    PenaltyBalance(Context context, Optional<Double> fixed) {
        this.context = context;
        kept = context.retained(Kept.class, Kept::new);
        kept.penalty = fixed.orElse(context.isWarm() ? kept.penalty : FIRST);
        if (fixed.isEmpty()) {
            context.declareNonlinear("the penalty adapts: set penalty to a number, such as 1");
        }
    }

    double penalty() {
        return kept.penalty;
    }

    /** Returns whether the penalty changed. */
    boolean adapt(Iterate iterate, double[] copy) {
        if (++steps < wait) {
            return false;
        }
        steps = 0;
        double change = Math.sqrt((primalResidual(iterate, copy) + TINY) / (dualResidual(iterate) + TINY));
        double next =
                Vectors.clip(kept.penalty * Vectors.clip(change, 1 / LARGEST_CHANGE, LARGEST_CHANGE), LEAST, LARGEST);
        if (!(Math.max(next / kept.penalty, kept.penalty / next) >= LEAST_CHANGE)) {
            return false;
        }
        kept.penalty = next;
        wait *= WAIT_GROWTH;
        return true;
    }

    private double primalResidual(Iterate iterate, double[] copy) {
        double[] rows = new double[iterate.s().length];
        double[] copies = copy.clone();
        context.problem().matrix().multiply(iterate.x(), rows);
        double size = Math.max(Vectors.maxNorm(rows), Vectors.maxNorm(copy));
        Vectors.addScaled(-1, iterate.s(), rows);
        Vectors.addScaled(-1, iterate.x(), copies);
        return Math.max(Vectors.maxNorm(rows), Vectors.maxNorm(copies)) / (size + TINY);
    }

    private double dualResidual(Iterate iterate) {
        Problem problem = context.problem();
        double[] gradient = new double[problem.variables()];
        double[] forces = new double[problem.variables()];
        double[] g = problem.linear();
        problem.hessian().multiply(iterate.x(), gradient, context.kernels());
        problem.matrix().multiplyTransposed(iterate.y(), forces);
        Vectors.addScaled(1, iterate.z(), forces);
        double size = Math.max(Vectors.maxNorm(g), Math.max(Vectors.maxNorm(gradient), Vectors.maxNorm(forces)));
        Arrays.setAll(gradient, j -> gradient[j] + g[j] - forces[j]);
        return Vectors.maxNorm(gradient) / (size + TINY);
    }
}
