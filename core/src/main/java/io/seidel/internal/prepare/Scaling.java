package io.seidel.internal.prepare;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.model.ProximalTerm;
import io.seidel.model.Term;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The change of units x = Dx̂ with rows multiplied by E and the objective by c. Every factor is a power of two, so
 * scaling and unscaling never round.
 *
 * @param columns D
 * @param rows E
 * @param cost c, which is negative for a maximisation
 */
record Scaling(double[] columns, double[] rows, double cost) {
    private static final int PASSES = 10;
    /** Keeps a stray tiny entry from blowing up its row or column. */
    private static final double LARGEST_FACTOR = 0x1p20;

    static Scaling none(Problem problem) {
        return new Scaling(
                Vectors.filled(problem.variables(), 1),
                Vectors.filled(problem.rows(), 1),
                problem.sense().sign());
    }

    /**
     * Ruiz's equilibration of [H Aᵀ; A 0]. No entry of a semidefinite H exceeds its diagonal ones, so the diagonal
     * stands for all of H, and a dense H is never read.
     */
    static Scaling ruiz(Problem problem) {
        SparseMatrix a = problem.matrix();
        double[] diagonal = problem.hessian().diagonal();
        double[] d = Vectors.filled(a.columns(), 1);
        double[] e = Vectors.filled(a.rows(), 1);
        double[] rowNorms = new double[a.rows()];
        // A user's proximal operator works in the user's units, and a binary has no others.
        boolean[] pinned = new boolean[d.length];
        Stream.concat(Stream.of(problem.binaries()), problem.terms().stream().map(Term::variables))
                .flatMapToInt(Arrays::stream)
                .forEach(j -> pinned[j] = true);
        boolean settled = false;
        for (int pass = 0; pass < PASSES && !settled; pass++) {
            settled = true;
            Arrays.fill(rowNorms, 0);
            for (int j = 0; j < d.length; j++) {
                double norm = Math.abs(diagonal[j]) * d[j] * d[j];
                for (int k = a.start(j); k < a.end(j); k++) {
                    int i = a.row(k);
                    double size = Math.abs(a.value(k)) * e[i] * d[j];
                    norm = size > norm ? size : norm;
                    rowNorms[i] = size > rowNorms[i] ? size : rowNorms[i];
                }
                if (!pinned[j] && isOff(norm)) {
                    d[j] = balanced(d[j], norm);
                    settled = false;
                }
            }
            for (int i = 0; i < e.length; i++) {
                if (isOff(rowNorms[i])) {
                    e[i] = balanced(e[i], rowNorms[i]);
                    settled = false;
                }
            }
        }

        Arrays.setAll(d, j -> powerOfTwo(d[j]));
        Arrays.setAll(e, i -> powerOfTwo(e[i]));
        return new Scaling(d, e, problem.sense().sign() * costFactor(problem, diagonal, d));
    }

    /** Whether new costs are near enough to those that this scaling was made for. */
    boolean suitsCostsOf(Problem problem) {
        double ratio = costFactor(problem, problem.hessian().diagonal(), columns) / Math.abs(cost);
        return ratio >= 0x1p-7 && ratio <= 0x1p7;
    }

    /** Brings the mean curvature or cost of a variable, whichever is larger, to 1. */
    private static double costFactor(Problem problem, double[] diagonal, double[] d) {
        double[] g = problem.linear();
        double sum = 0;
        int count = 0;
        for (int j = 0; j < d.length; j++) {
            double size = Math.max(Math.abs(g[j]), Math.abs(diagonal[j]) * d[j]) * d[j];
            sum += size;
            count += size > 0 ? 1 : 0;
        }
        return count == 0 ? 1 : powerOfTwo(Vectors.clip(count / sum, 0x1p-40, 0x1p40));
    }

    /** Factors are rounded to powers of two in the end, so a norm this near to 1 needs no more work. */
    private static boolean isOff(double norm) {
        return norm > 1.5 || norm > 0 && norm < 1 / 1.5;
    }

    private static double balanced(double factor, double norm) {
        return Vectors.clip(factor / Math.sqrt(norm), 1 / LARGEST_FACTOR, LARGEST_FACTOR);
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
    }

    Hessian apply(Hessian hessian) {
        return hessian.scaled(cost, columns);
    }

    SparseMatrix apply(SparseMatrix matrix) {
        return matrix.scaled(rows, columns);
    }

    /** The scaled minimisation, around matrices that are already scaled. */
    Problem apply(Problem problem, Hessian hessian, SparseMatrix matrix) {
        Problem.Builder scaled = Problem.builder(problem.variables())
                .hessian(hessian)
                .linear(times(problem.linear(), columns, cost))
                .constant(cost * problem.constant())
                .constraints(matrix, times(problem.rowLower(), rows, 1), times(problem.rowUpper(), rows, 1))
                .bounds(over(problem.lower(), columns), over(problem.upper(), columns))
                .l1(times(problem.l1(), columns, Math.abs(cost)))
                .binaries(problem.binaries())
                .blockSizes(problem.blockSizes());
        for (Term term : problem.terms()) {
            scaled.term(new WeightedTerm(term.function(), Math.abs(cost)), term.variables());
        }
        return scaled.knownConvex().build();
    }

    private static double[] times(double[] values, double[] factors, double weight) {
        Arrays.setAll(values, k -> weight * values[k] * factors[k]);
        return values;
    }

    private static double[] over(double[] values, double[] factors) {
        Arrays.setAll(values, k -> values[k] / factors[k]);
        return values;
    }

    private record WeightedTerm(ProximalTerm term, double weight) implements ProximalTerm {
        @Override
        public double value(double[] x) {
            return weight * term.value(x);
        }

        @Override
        public void prox(double[] v, double step) {
            term.prox(v, weight * step);
        }

        @Override
        public void nearestSubgradient(double[] x, double[] v) {
            Arrays.setAll(v, k -> v[k] / weight);
            term.nearestSubgradient(x, v);
            Arrays.setAll(v, k -> v[k] * weight);
        }
    }
}
