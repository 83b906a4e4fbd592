package io.seidel.inner.linear;

import io.seidel.linalg.Vectors;
import io.seidel.spi.Context;
import io.seidel.spi.LinearSolver;
import io.seidel.spi.SaddlePointSystem;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Preconditioned conjugate gradients on the condensed system, from zero. */
final class ConjugateGradients implements LinearSolver {
    /** The updated residual keeps falling below this share of its start, but the true one does not. */
    private static final double ATTAINABLE = 1e-15;
    /** A direction with less curvature than this share of its length is taken to have none. */
    private static final double FLAT = 1e-14;

    private final Context context;
    private final boolean preconditioned;
    private final int mostSteps;
    private @Nullable Condensed condensed;
    private double[] inverseDiagonal = {};
    private double[] u = {};
    private double[] residual = {};
    private double[] direction = {};
    private double[] image = {};
    private int steps;

    ConjugateGradients(Context context, boolean preconditioned, int mostSteps) {
        this.context = context;
        this.preconditioned = preconditioned;
        this.mostSteps = mostSteps;
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public boolean factor(SaddlePointSystem system) {
        Condensed s = Condensed.of(system, 0, condensed);
        condensed = s;
        if (u.length != s.size()) {
            inverseDiagonal = new double[s.size()];
            u = new double[s.size()];
            residual = new double[s.size()];
            direction = new double[s.size()];
            image = new double[s.size()];
        }
        Arrays.setAll(inverseDiagonal, j -> {
            double entry = preconditioned ? s.diagonal(j) : 1;
            return entry > 0 ? 1 / entry : 1;
        });
        return true;
    }

    @Override
    public double solve(double[] rightSide, double[] solution, double tolerance) {
        Condensed s = Objects.requireNonNull(condensed, "solve before factor");
        s.reduce(rightSide, residual);
        Arrays.fill(u, 0);
        Arrays.fill(direction, 0);
        double target = Math.max(tolerance, ATTAINABLE * Vectors.maxNorm(residual));
        double previousEnergy = 1;
        for (steps = 0; steps < mostSteps && Vectors.maxNorm(residual) > target; steps++) {
            context.workers().checkpoint();
            for (int j = 0; j < u.length; j++) {
                image[j] = inverseDiagonal[j] * residual[j];
            }
            double energy = dot(residual, image);
            for (int j = 0; j < u.length; j++) {
                direction[j] = image[j] + energy / previousEnergy * direction[j];
            }
            previousEnergy = energy;
            s.multiply(direction, image, context.kernels());
            double curvature = dot(direction, image);
            double least = FLAT * dot(direction, direction);
            double step = energy / Math.max(curvature, least);
            context.kernels().axpy(u.length, step, direction, 0, u, 0);
            context.kernels().axpy(u.length, -step, image, 0, residual, 0);
            if (curvature <= least) {
                break; // The system is singular, and the long step along its null space tells the caller so.
            }
        }
        s.expand(u, rightSide, solution);
        return Vectors.maxNorm(residual);
    }

    @Override
    public int iterations() {
        return steps;
    }

    private double dot(double[] x, double[] y) {
        return context.kernels().dot(x.length, x, 0, y, 0);
    }
}
