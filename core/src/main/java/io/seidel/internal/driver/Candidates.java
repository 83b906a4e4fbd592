package io.seidel.internal.driver;

import io.seidel.internal.judge.Judge;
import io.seidel.internal.judge.Point;
import io.seidel.internal.prepare.Preparation;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.model.RunningProduct;
import io.seidel.solve.Residuals;
import io.seidel.spi.Iterate;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Judges the points that a method offers, and keeps the best. */
final class Candidates {
    /** Residuals this many times the first ones mean divergence, unless they come back in time. */
    private static final double DIVERGENCE = 1e12;

    private static final int LONGEST_EXCURSION = 50;
    private static final double HOPELESS = 1e100;
    /** Below this, a residual relative to its scale says more than the residual itself. */
    private static final double SETTLED = 1e-2;

    private final Problem problem;
    private final Judge judge;
    private final BiConsumer<double[], double[]> freshProduct;
    private final BiConsumer<double[], double[]> stoppableProduct;
    private final double epsAbs;
    private final double epsRel;
    private Point best;
    private Point spare;
    private Point latest;
    private double[] measuredX = {};
    private double[] measuredY = {};
    private boolean spareIsMeasured;
    private boolean bestIsFresh = true;
    private double firstResidual;
    private int offers;
    private int hugeInARow;

    Candidates(Problem problem, Start start, Run run, double epsAbs, double epsRel) {
        this.problem = problem;
        this.epsAbs = epsAbs;
        this.epsRel = epsRel;
        judge = new Judge(problem);
        freshProduct = (x, out) -> problem.hessian().multiply(x, out, run.patientKernels);
        stoppableProduct = (x, out) -> problem.hessian().multiply(x, out, run.kernels);
        best = new Point(problem);
        spare = new Point(problem);
        latest = best;
        Vectors.copy(start.x(), best.x);
        Vectors.addScaled(problem.sense().sign(), start.y(), best.y);
        judge.measure(best, freshProduct);
        firstResidual = size(best.residuals());
    }

    double excess(Residuals residuals) {
        return residuals.excess(epsAbs, epsRel);
    }

    Point latest() {
        return latest;
    }

    /** Measures a point without keeping it. A costly Hx comes from the running product. */
    Residuals measure(Iterate iterate, Preparation preparation, RunningProduct product) {
        // A method, the method around it and the driver often ask about the same point in turn.
        if (spareIsMeasured && Arrays.equals(measuredX, iterate.x()) && Arrays.equals(measuredY, iterate.y())) {
            return spare.residuals();
        }
        measuredX = remembered(iterate.x(), measuredX);
        measuredY = remembered(iterate.y(), measuredY);
        spareIsMeasured = true;
        preparation.restore(iterate, spare.x, spare.y);
        judge.measure(spare, isCheap() ? freshProduct : (x, out) -> preparation.restoreProduct(x, product, out));
        return spare.residuals();
    }

    private static double[] remembered(double[] values, double[] store) {
        double[] copy = store.length == values.length ? store : new double[values.length];
        Vectors.copy(values, copy);
        return copy;
    }

    /** Measures a point and keeps it if it is the best. One that seems to pass is checked with the user's own H. */
    void offer(Iterate iterate, Preparation preparation, RunningProduct product) {
        boolean fresh = isCheap();
        if (excess(measure(iterate, preparation, product)) <= 1 && !fresh) {
            judge.measure(spare, stoppableProduct);
            fresh = true;
            if (excess(spare.residuals()) > 1) {
                product.refresh();
            }
        }
        latest = spare;
        spareIsMeasured = false;
        if (offers++ == 0) {
            firstResidual = Math.max(firstResidual, size(latest.residuals()));
        }
        hugeInARow = size(latest.residuals()) > DIVERGENCE * (1 + firstResidual) ? hugeInARow + 1 : 0;
        if (isBetter(latest.residuals(), best.residuals())) {
            spare = best;
            best = latest;
            bestIsFresh = fresh;
        }
    }

    /** Whether the best point meets the constraints. A huge point earns no allowance for its size here. */
    boolean isFeasible() {
        return meetsConstraints(best().residuals());
    }

    /**
     * Whether a point that was found by other means meets the constraints.
     *
     * @param adopt whether it then becomes the best point
     */
    boolean isFeasible(double[] x, boolean adopt) {
        Point point = new Point(problem);
        Vectors.copy(x, point.x);
        judge.measure(point, freshProduct);
        boolean feasible = meetsConstraints(point.residuals());
        best = feasible && adopt ? point : best;
        return feasible;
    }

    private boolean meetsConstraints(Residuals residuals) {
        double largestSide = Stream.of(problem.rowLower(), problem.rowUpper())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1, Math::max);
        return residuals.primal() <= epsAbs + epsRel * Math.min(residuals.primalScale(), largestSide);
    }

    /** Whether the best point is so good that only rounding can be in the way. */
    boolean isNearlySolved() {
        return best.residuals().excess(1e-6, 1e-6) <= 1;
    }

    boolean isSolved() {
        return excess(best.residuals()) <= 1;
    }

    boolean hasDiverged() {
        return hugeInARow >= LONGEST_EXCURSION || size(latest.residuals()) > HOPELESS * (1 + firstResidual);
    }

    /**
     * After a stop, keeps the measures that the running product gave where a fresh product could take seconds. They
     * differ by rounding alone, and no claim rests on them.
     */
    void hurry() {
        bestIsFresh |= problem.hessian().storage() == Hessian.Storage.ON_DEMAND;
    }

    /** The best point, with measures that owe nothing to any plugin. */
    Point best() {
        if (!bestIsFresh) {
            judge.measure(best, freshProduct);
            bestIsFresh = true;
        }
        return best;
    }

    private boolean isCheap() {
        return problem.hessian().storage() == Hessian.Storage.SPARSE;
    }

    private boolean isBetter(Residuals one, Residuals other) {
        if (excess(one) <= 1 || excess(other) <= 1) {
            return excess(one) <= excess(other);
        }
        // A diverging iterate inflates its own scales, so far from the solution only the residuals themselves count.
        boolean settled = Math.min(one.excess(SETTLED, SETTLED), other.excess(SETTLED, SETTLED)) <= 1;
        return settled && excess(other) < Double.POSITIVE_INFINITY
                ? excess(one) < excess(other)
                : excess(one) < Double.POSITIVE_INFINITY && size(one) < size(other);
    }

    private static double size(Residuals residuals) {
        return Math.max(residuals.primal(), residuals.dual());
    }
}
