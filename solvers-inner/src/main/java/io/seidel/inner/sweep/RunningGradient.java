package io.seidel.inner.sweep;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.model.RunningProduct;
import io.seidel.model.Term;
import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.Context;
import io.seidel.spi.Iterate;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The gradient of the augmented Lagrangian's smooth part. It keeps Hx and Ax current as blocks move. */
final class RunningGradient {
    /** A residual under this share of the terms that it is the difference of is rounding. */
    private static final double ROUNDING = 2e-15;

    private final SparseMatrix matrix;
    private final RunningProduct hx;
    private final Nonsmooth nonsmooth;
    private final double[] g;
    private final double[] ax;
    /** β(Ax − s) − y: the derivative with respect to Ax. */
    private final double[] pull;

    private @Nullable AugmentedLagrangian lagrangian;
    private @Nullable Iterate iterate;
    private double[] x = {};
    private double[] penalties = {};
    private double[] centre = {};
    private double proximalWeight;
    private double magnitude;

    RunningGradient(Context context, Nonsmooth nonsmooth) {
        Problem problem = context.problem();
        matrix = problem.matrix();
        hx = context.hessianProduct();
        this.nonsmooth = nonsmooth;
        g = problem.linear();
        ax = new double[problem.rows()];
        pull = new double[problem.rows()];
    }

    void begin(AugmentedLagrangian function, Iterate point) {
        lagrangian = function;
        iterate = point;
        x = point.x();
        penalties = function.penalties();
        centre = function.centre();
        proximalWeight = function.proximalWeight();
        hx.follow(x);
        matrix.multiply(x, ax);
        updatePull();
        magnitude = -1;
    }

    Iterate iterate() {
        return Objects.requireNonNull(iterate);
    }

    double get(int j) {
        return hx.get(j) + g[j] + proximalWeight * (x[j] - centre[j]) + matrix.columnDot(j, pull);
    }

    /** Gives these variables new values. */
    void move(int[] variables, double[] values) {
        for (int k = 0; k < variables.length; k++) {
            int j = variables[k];
            double change = values[k] - x[j];
            if (change != 0) {
                x[j] = values[k];
                for (int entry = matrix.start(j); entry < matrix.end(j); entry++) {
                    int i = matrix.row(entry);
                    ax[i] += matrix.value(entry) * change;
                    pull[i] += penalties[i] * matrix.value(entry) * change;
                }
            }
        }
        hx.follow(variables, x);
    }

    void fitSlacks() {
        Objects.requireNonNull(lagrangian).fitSlacks(iterate(), ax);
        updatePull();
    }

    /** The max norm of what the bounds and θ do not absorb. */
    double residual() {
        double largest = 0;
        for (int j = 0; j < x.length; j++) {
            if (nonsmooth.termOf[j] < 0) {
                largest = Math.max(largest, Math.abs(nonsmooth.unabsorbed(j, x[j], get(j))));
            }
        }
        for (Term term : nonsmooth.terms) {
            largest = Math.max(largest, Vectors.maxNorm(proximalStep(term)));
        }
        return largest;
    }

    /** Whether the residual is above both the tolerance and rounding. */
    boolean exceeds(double tolerance) {
        if (magnitude < 0) {
            magnitude = Math.max(Vectors.maxNorm(g), Vectors.maxNorm(iterate().y()));
            for (int i = 0; i < ax.length; i++) {
                magnitude = Math.max(magnitude, penalties[i] * Math.abs(ax[i]));
            }
            for (int j = 0; j < x.length; j++) {
                magnitude = Math.max(magnitude, Math.abs(hx.get(j)));
            }
        }
        return residual() > Math.max(tolerance, ROUNDING * magnitude);
    }

    /** The 2-norm of the residual over these variables. */
    double length(int[] variables) {
        double sum = 0;
        for (int j : variables) {
            if (nonsmooth.termOf[j] < 0) {
                double entry = nonsmooth.unabsorbed(j, x[j], get(j));
                sum += entry * entry;
            } else if (nonsmooth.terms.get(nonsmooth.termOf[j]).variables()[0] == j) {
                double[] step = proximalStep(nonsmooth.terms.get(nonsmooth.termOf[j]));
                sum += Vectors.dot(step, step);
            }
        }
        return Math.sqrt(sum);
    }

    /** How far a proximal gradient step of length 1 would move a term's variables. */
    private double[] proximalStep(Term term) {
        double[] step =
                Arrays.stream(term.variables()).mapToDouble(j -> x[j] - get(j)).toArray();
        nonsmooth.prox(term, step, 1);
        Vectors.addScaled(-1, term.pick(x), step);
        return step;
    }

    private void updatePull() {
        double[] s = iterate().s();
        double[] y = iterate().y();
        for (int i = 0; i < pull.length; i++) {
            pull[i] = penalties[i] * (ax[i] - s[i]) - y[i];
        }
    }
}
