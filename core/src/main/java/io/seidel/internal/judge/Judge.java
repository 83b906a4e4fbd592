package io.seidel.internal.judge;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.model.Term;
import io.seidel.solve.Residuals;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Measures points against the original problem. It trusts nothing but x and y, and works out z itself. */
public final class Judge {
    /** Rounds of sharing a gradient between a term's subdifferential and its variables' bounds. */
    private static final int SHARING_ROUNDS = 50;

    private final Problem problem;
    private final int sign;
    private final double[] g;
    private final double[] l1;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final double[] hx;
    private final double[] ax;
    private final double[] aty;
    private final double[] reducedCost;

    public Judge(Problem problem) {
        this.problem = problem;
        sign = problem.sense().sign();
        g = problem.linear();
        l1 = problem.l1();
        lower = problem.lower();
        upper = problem.upper();
        rowLower = problem.rowLower();
        rowUpper = problem.rowUpper();
        hx = new double[g.length];
        aty = new double[g.length];
        reducedCost = new double[g.length];
        ax = new double[problem.rows()];
    }

    /**
     * Moves x inside its bounds, drops multipliers that lean on a missing side, and fills in the rest of the point.
     *
     * @param product writes Hx, with the user's H, into its second argument
     */
    public void measure(Point point, BiConsumer<double[], double[]> product) {
        double[] x = point.x;
        double[] y = point.y;
        for (int j = 0; j < x.length; j++) {
            x[j] = Vectors.clip(x[j], lower[j], upper[j]);
        }
        for (int i = 0; i < y.length; i++) {
            y[i] = Double.isInfinite(y[i] > 0 ? rowLower[i] : rowUpper[i]) && !Double.isNaN(y[i]) ? 0 : y[i];
        }
        product.accept(x, hx);
        problem.matrix().multiply(x, ax);
        problem.matrix().multiplyTransposed(y, aty);
        for (int j = 0; j < x.length; j++) {
            reducedCost[j] = sign * (hx[j] + g[j]) - aty[j];
            point.subgradient[j] = l1[j] == 0 ? 0 : l1Subgradient(j, x[j]);
            point.z[j] = boundMultiplier(j, x[j], reducedCost[j] + point.subgradient[j]);
        }
        double theta = 0;
        for (Term term : problem.terms()) {
            theta += term.function().value(term.pick(x));
            share(term, point);
        }
        summarise(point, theta);
    }

    /** The objective and the primal residual alone, for a point that has no multipliers. */
    public void measurePrimal(Point point, BiConsumer<double[], double[]> product) {
        measure(point, product);
        Arrays.fill(point.z, 0);
        point.residuals =
                new Residuals(point.residuals.primal(), Double.NaN, Double.NaN, point.residuals.primalScale(), 0, 0);
    }

    private double l1Subgradient(int j, double x) {
        return x == 0 ? Vectors.clip(-reducedCost[j], -l1[j], l1[j]) : Math.copySign(l1[j], x);
    }

    private double boundMultiplier(int j, double x, double cost) {
        return isWithinReach(x, cost > 0 ? lower[j] : upper[j]) ? cost : 0;
    }

    /**
     * Whether a bound should take over the reduced cost that points at it. It should not if it is so far away that
     * this would add more to the gap than it takes from the dual residual.
     */
    public static boolean isWithinReach(double x, double bound) {
        double distance = Math.abs(x - bound);
        return distance <= 1 || distance <= Math.abs(x);
    }

    private void share(Term term, Point point) {
        int[] variables = term.variables();
        double[] x = term.pick(point.x);
        double[] v = new double[x.length];
        double[] z = new double[x.length];
        boolean moved = true;
        for (int round = 0; moved && round < SHARING_ROUNDS; round++) {
            Arrays.setAll(v, k -> z[k] - reducedCost[variables[k]]);
            term.function().nearestSubgradient(x, v);
            moved = false;
            for (int k = 0; k < x.length; k++) {
                int j = variables[k];
                point.subgradient[j] = v[k];
                point.z[j] = boundMultiplier(j, x[k], reducedCost[j] + v[k]);
                moved |= point.z[j] != z[k];
                z[k] = point.z[j];
            }
        }
    }

    private void summarise(Point point, double termsValue) {
        double[] x = point.x;
        Sum quadratic = new Sum();
        Sum linear = new Sum();
        Sum bounds = new Sum();
        Sum rows = new Sum();
        double theta = termsValue;
        double slope = 0;
        double violation = 0;
        for (int j = 0; j < x.length; j++) {
            quadratic.add(x[j] * hx[j]);
            linear.add(x[j] * g[j]);
            bounds.add(support(point.z[j], lower[j], upper[j]));
            theta += l1[j] * Math.abs(x[j]);
            slope += point.subgradient[j] * x[j];
            reducedCost[j] += point.subgradient[j];
            reducedCost[j] -= point.z[j];
        }
        for (int i = 0; i < ax.length; i++) {
            rows.add(support(point.y[i], rowLower[i], rowUpper[i]));
            violation = Math.max(violation, Math.max(rowLower[i] - ax[i], ax[i] - rowUpper[i]));
        }
        Sum gap = new Sum();
        gap.add(quadratic, sign);
        gap.add(linear, sign);
        gap.add(slope);
        gap.add(rows, -1);
        gap.add(bounds, -1);
        point.objective = quadratic.value() / 2 + linear.value() + problem.constant() + sign * theta;
        point.residuals = new Residuals(
                violation,
                Vectors.maxNorm(reducedCost),
                Math.abs(gap.value()),
                largest(ax, x),
                largest(hx, g, aty, point.z, point.subgradient),
                largest(new double[] {quadratic.value(), linear.value(), slope, dualScale(rows.value(), bounds.value())
                }));
    }

    /** Huge multipliers that cancel must not excuse a poor objective, so they count only for their rounding. */
    private static double dualScale(double rows, double bounds) {
        double larger = Math.max(Math.abs(rows), Math.abs(bounds));
        return Vectors.clip(Math.abs(rows + bounds), 1e-5 * larger, larger);
    }

    /** A multiplier's term of the dual objective. */
    static double support(double multiplier, double lower, double upper) {
        return multiplier == 0 ? 0 : multiplier * (multiplier > 0 ? lower : upper);
    }

    private static double largest(double[]... vectors) {
        double largest = 0;
        for (double[] vector : vectors) {
            largest = Math.max(largest, Vectors.maxNorm(vector));
        }
        return largest;
    }
}
