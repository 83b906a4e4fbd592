package io.seidel.internal.judge;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Checks directions that may prove the original problem infeasible or unbounded.
 *
 * <p>A test of norms alone would call a feasible problem infeasible just because it is badly scaled. So every sum that
 * should vanish must also be tiny beside its own terms: the proof is then exact for data that differ by that share.
 */
public final class Proofs {
    /** How much of its terms' total size may be left of a sum that should be zero. */
    private static final double CANCELLATION = 1e-9;

    private static final double ROUNDING = 1e-13;
    /** And how much of the direction's largest entry. */
    private static final double NORMWISE = 1e-7;
    /** A conflict must rule out every point up to this many times the size of the current one. */
    private static final double REACH = 1e3;

    private final Problem problem;
    private final SparseMatrix a;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final double[] g;
    private final double[] l1;
    private final double[] rowSums;
    private final double[] rowSizes;
    private final double epsAbs;

    /** @param epsAbs a problem that is infeasible or unbounded by less than this is not called so */
    public Proofs(Problem problem, double epsAbs) {
        this.problem = problem;
        this.epsAbs = epsAbs;
        a = problem.matrix();
        lower = problem.lower();
        upper = problem.upper();
        rowLower = problem.rowLower();
        rowUpper = problem.rowUpper();
        g = problem.linear();
        l1 = problem.l1();
        rowSums = new double[a.rows()];
        rowSizes = new double[a.rows()];
    }

    /** How a direction fared. */
    public enum Finding {
        PROOF,
        /** Right but for small entries, which may be noise. */
        NEAR,
        FAR
    }

    /**
     * Whether the rows weighted by y contradict the bounds. Fills in z, and scales both so that the largest is 1.
     *
     * @param x the current point
     */
    public Finding conflict(double[] y, double[] z, double[] x) {
        Sum support = new Sum();
        double supportSize = 0;
        double weight = 0;
        for (int i = 0; i < y.length; i++) {
            y[i] = Double.isInfinite(y[i] > 0 ? rowLower[i] : rowUpper[i]) ? 0 : y[i];
            double term = Judge.support(y[i], rowLower[i], rowUpper[i]);
            support.add(term);
            supportSize += Math.abs(term);
            weight += Math.abs(y[i]);
        }
        double largest = Vectors.maxNorm(y);
        double largestLeft = 0;
        double leak = 0;
        boolean cancels = true;
        for (int j = 0; j < z.length; j++) {
            double sum = 0;
            double size = 0;
            for (int k = a.start(j); k < a.end(j); k++) {
                sum += a.value(k) * y[a.row(k)];
                size += sizeOf(a.value(k), y[a.row(k)], largest);
            }
            double side = sum < 0 ? lower[j] : upper[j];
            boolean vanishes = Math.abs(sum) <= CANCELLATION * size;
            double reach = REACH * Math.max(1, Math.abs(x[j]));
            if (Double.isInfinite(side) || vanishes && Math.abs(side) > reach) {
                z[j] = 0;
                cancels &= vanishes;
                largestLeft = Math.max(largestLeft, Math.abs(sum));
                leak += Math.abs(sum) * reach;
            } else {
                z[j] = 0 - sum;
                support.add(z[j] * side);
                supportSize += size * Math.abs(side);
            }
        }
        double norm = Math.max(Vectors.maxNorm(y), Vectors.maxNorm(z));
        if (!(support.value() > Math.max(CANCELLATION * supportSize, epsAbs * weight) && largestLeft <= 1e-4 * norm)) {
            return Finding.FAR;
        }
        divide(y, norm);
        divide(z, norm);
        return cancels && largestLeft <= NORMWISE * norm && support.value() > leak ? Finding.PROOF : Finding.NEAR;
    }

    /**
     * Whether the objective improves for ever along d with no constraint in the way. Scales d to a largest entry of 1.
     */
    public Finding ray(double[] d, Kernels kernels) {
        for (int j = 0; j < d.length; j++) {
            d[j] = Double.isFinite(d[j] > 0 ? upper[j] : lower[j]) ? 0 : d[j];
        }
        // How a user's term grows is not known, so a ray must leave its variables alone.
        problem.terms().forEach(term -> Arrays.stream(term.variables()).forEach(j -> d[j] = 0));
        divide(d, Vectors.maxNorm(d));

        double slope = 0;
        double slopeSize = 0;
        for (int j = 0; j < d.length; j++) {
            slope += problem.sense().sign() * g[j] * d[j] + l1[j] * Math.abs(d[j]);
            slopeSize += (Math.abs(g[j]) + l1[j]) * Math.abs(d[j]);
        }
        if (!(slope < -Math.max(REACH * CANCELLATION * slopeSize, epsAbs))) {
            return Finding.FAR;
        }
        Finding rows = rowsAlong(d);
        if (rows == Finding.FAR) {
            return rows;
        }
        Finding curvature = curvatureAlong(d, kernels);
        return curvature == Finding.PROOF ? rows : curvature;
    }

    private Finding rowsAlong(double[] d) {
        double[] sums = rowSums;
        double[] sizes = rowSizes;
        Arrays.fill(sums, 0);
        Arrays.fill(sizes, 0);
        for (int j = 0; j < d.length; j++) {
            for (int k = a.start(j); d[j] != 0 && k < a.end(j); k++) {
                sums[a.row(k)] += a.value(k) * d[j];
                sizes[a.row(k)] += sizeOf(a.value(k), d[j], 1);
            }
        }
        Arrays.setAll(sums, i -> Double.isFinite(sums[i] > 0 ? rowUpper[i] : rowLower[i]) ? sums[i] : 0);
        return vanishing(sums, sizes, CANCELLATION);
    }

    private Finding curvatureAlong(double[] d, Kernels kernels) {
        double[] sums = new double[d.length];
        problem.hessian().multiply(d, sums, kernels);
        // In a semidefinite H, |Hᵢⱼ| is at most √(HᵢᵢHⱼⱼ), which bounds the terms without reading them.
        double[] sizes = problem.hessian().diagonal();
        Arrays.setAll(sizes, j -> Math.sqrt(Math.abs(sizes[j])));
        double total = IntStream.range(0, d.length)
                .mapToDouble(j -> sizes[j] * Math.abs(d[j]))
                .sum();
        Arrays.setAll(sizes, j -> sizes[j] * total);
        Finding finding = vanishing(sums, sizes, CANCELLATION);
        // Errors in d enter dᵀHd squared, so it can be held to rounding, and a tiny true curvature is seen.
        return finding == Finding.PROOF && Math.abs(Vectors.dot(d, sums)) > 1e-15 * total * total
                ? Finding.NEAR
                : finding;
    }

    /** A term's size. A small weight carries the rounding error of the largest one, so it counts as at least that. */
    private static double sizeOf(double entry, double weight, double largestWeight) {
        return weight == 0 ? 0 : Math.abs(entry) * Math.max(Math.abs(weight), ROUNDING / CANCELLATION * largestWeight);
    }

    private static Finding vanishing(double[] sums, double[] sizes, double share) {
        double largest = Vectors.maxNorm(sums);
        if (largest <= NORMWISE
                && IntStream.range(0, sums.length).allMatch(k -> Math.abs(sums[k]) <= share * sizes[k])) {
            return Finding.PROOF;
        }
        return largest <= 1e-4 * Math.max(1, Vectors.maxNorm(sizes)) ? Finding.NEAR : Finding.FAR;
    }

    private static void divide(double[] v, double by) {
        Arrays.setAll(v, k -> v[k] / by);
    }
}
