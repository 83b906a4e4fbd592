package io.seidel.benchmarks;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Synthetic problems of any size, from fixed seeds. */
final class Generated {
    static final int STATES = 12;
    private static final int INPUTS = 4;
    static final int STAGE = STATES + INPUTS;
    private static final int ENTRIES_PER_EXAMPLE = 12;

    private Generated() {}

    /** Steers a damped random linear system to rest within limits. The first rows fix the starting state. */
    static Problem control(int horizon) {
        Random random = new Random(1);
        double[][] dynamics = new double[STATES][STATES + INPUTS];
        for (int i = 0; i < STATES; i++) {
            Arrays.setAll(dynamics[i], j -> random.nextGaussian() * (j < STATES ? 0.02 : 0.1));
            dynamics[i][i] += 0.92;
        }
        int n = horizon * STAGE + STATES;
        SparseMatrix.Builder rows = SparseMatrix.builder((horizon + 1) * STATES, n);
        for (int t = 0; t <= horizon; t++) {
            rows.addAll(t * STATES, t * STAGE, SparseMatrix.diagonal(Vectors.filled(STATES, -1)));
            if (t > 0) {
                rows.addAll(t * STATES, (t - 1) * STAGE, SparseMatrix.fromRows(dynamics));
            }
        }
        double[] limits = each(n, j -> j % STAGE < STATES ? 20 : 1);
        double[] sides = startingAt(each(STATES, i -> random.nextGaussian()), (horizon + 1) * STATES);
        return Problem.builder(n)
                .hessian(Hessian.sparse(SparseMatrix.diagonal(each(n, j -> j % STAGE < STATES ? 1 : 0.1))))
                .constraints(rows.build(), sides, sides)
                .bounds(each(n, j -> -limits[j]), limits)
                .build();
    }

    /** The right-hand sides of a control problem that starts in this state. */
    static double[] startingAt(double[] state, int rows) {
        return each(rows, i -> i < STATES ? -state[i] : 0);
    }

    /** A long-only portfolio under a factor model. */
    static Problem portfolio(int assets) {
        Random random = new Random(2);
        double[][] loadings = new double[Math.max(1, assets / 100)][];
        Arrays.setAll(loadings, i -> each(assets, j -> random.nextBoolean() ? random.nextGaussian() : 0));
        return Problem.builder(assets)
                .hessian(Hessian.lowRank(each(assets, j -> 0.5 + random.nextDouble()), SparseMatrix.fromRows(loadings)))
                .linear(each(assets, j -> -random.nextDouble() / 10))
                .constraints(SparseMatrix.fromRows(Vectors.filled(assets, 1)), new double[] {1}, new double[] {1})
                .bounds(0, Double.POSITIVE_INFINITY)
                .build();
    }

    /** A lasso on sparse examples, kept in factor form so that its size grows with theirs. */
    static Problem lasso(int examples, int features) {
        Random random = new Random(3);
        double[] truth = each(features, j -> j % 5 == 0 ? random.nextGaussian() : 0);
        SparseMatrix.Builder design = SparseMatrix.builder(examples, features);
        for (int i = 0; i < examples * ENTRIES_PER_EXAMPLE; i++) {
            design.add(i % examples, random.nextInt(features), random.nextGaussian() / Math.sqrt(examples));
        }
        SparseMatrix x = design.build();
        double[] y = new double[examples];
        x.multiply(truth, y);
        Arrays.setAll(y, i -> y[i] + random.nextGaussian() / Math.sqrt(examples));
        double[] g = each(features, j -> -x.columnDot(j, y));
        return Problem.builder(features)
                .hessian(Hessian.lowRank(new double[features], x))
                .linear(g)
                .l1(Vectors.filled(features, Vectors.maxNorm(g) / 10))
                .build();
    }

    /** Noisy two-class examples with 100 binary features, as LIBSVM text. */
    static String examples(int count) {
        Random random = new Random(4);
        double[] truth = each(101, j -> random.nextGaussian());
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            int[] present = random.ints(1, 101)
                    .distinct()
                    .limit(ENTRIES_PER_EXAMPLE)
                    .sorted()
                    .toArray();
            double score = Arrays.stream(present).mapToDouble(j -> truth[j]).sum() + 2 * random.nextGaussian();
            text.append(score > 0 ? "+1" : "-1");
            Arrays.stream(present).forEach(j -> text.append(' ').append(j).append(":1"));
            text.append('\n');
        }
        return text.toString();
    }

    static double[] each(int length, IntToDoubleFunction entry) {
        return IntStream.range(0, length).mapToDouble(entry).toArray();
    }
}
