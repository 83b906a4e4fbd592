package io.seidel.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded problem built backwards from a point and multipliers that satisfy its optimality conditions. */
record Planted(Problem problem, double[] x, double objective) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** What makes the problem hard. */
    enum Flavour {
        /** A definite H, so x is unique. */
        PLAIN,
        /** Constraints that bind with a zero multiplier. */
        DEGENERATE,
        /** A singular H and repeated rows. */
        RANK_DEFICIENT,
        /** Rows and columns in units from 1e-3 to 1e3. */
        BADLY_SCALED,
        /** H = 0. */
        LINEAR,
        /** With l1 weights. */
        L1
    }

    /** An interval around a value, and a multiplier that fits. */
    private record Side(double lower, double upper, double multiplier) {
        static Side around(double value, Random random, boolean degenerate) {
            double force = degenerate && random.nextBoolean() ? 0 : 0.5 + random.nextDouble();
            return switch (random.nextInt(8)) {
                case 0 -> new Side(value, value, random.nextGaussian());
                case 1 -> new Side(value, INFINITY, force);
                case 2 -> new Side(value - 2, value, -force);
                case 3 -> new Side(-INFINITY, value + 1, 0);
                case 4 -> new Side(-INFINITY, INFINITY, 0);
                default -> new Side(value - 1, value + 3, 0);
            };
        }
    }

    static Planted of(Flavour flavour, long seed) {
        return of(flavour, seed, 12, 7);
    }

    static Planted of(Flavour flavour, long seed, int n, int m) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] columnUnits = units(n, flavour, random);
        double[] rowUnits = units(m, flavour, random);
        double[] x = random.doubles(n, -1, 1)
                .map(v -> flavour == Flavour.L1 && v > 0.3 ? 0 : v)
                .toArray();
        double[][] a = sparseRows(m, n, random);
        if (flavour == Flavour.RANK_DEFICIENT) {
            a[m - 1] = a[0];
        }
        int rank = flavour == Flavour.LINEAR ? 0 : flavour == Flavour.RANK_DEFICIENT ? n / 3 : n;
        double[][] h = gram(sparseRows(rank, n, random), n, rank == n ? 0.5 : 0);

        boolean degenerate = flavour == Flavour.DEGENERATE;
        Side[] rows = Arrays.stream(a)
                .map(row -> Side.around(Vectors.dot(row, x), random, degenerate))
                .toArray(Side[]::new);
        Side[] bounds = Arrays.stream(x)
                .mapToObj(value -> Side.around(value, random, degenerate))
                .toArray(Side[]::new);
        double[] l1 = random.doubles(n).map(v -> flavour == Flavour.L1 ? v : 0).toArray();
        double[] g = new double[n];
        double objective = 0;
        for (int j = 0; j < n; j++) {
            double subgradient = l1[j] * (x[j] == 0 ? random.nextDouble() - 0.5 : Math.signum(x[j]));
            g[j] = bounds[j].multiplier - Vectors.dot(h[j], x) - subgradient;
            for (int i = 0; i < m; i++) {
                g[j] += a[i][j] * rows[i].multiplier;
            }
            objective += x[j] * (Vectors.dot(h[j], x) / 2 + g[j]) + l1[j] * Math.abs(x[j]);
        }
        Problem problem = Problem.builder(n)
                .hessian(Hessian.sparse(SparseMatrix.fromRows(h).scaled(columnUnits, columnUnits)))
                .linear(each(n, j -> g[j] * columnUnits[j]))
                .l1(l1)
                .constraints(
                        SparseMatrix.fromRows(a).scaled(rowUnits, columnUnits),
                        each(m, i -> rows[i].lower * rowUnits[i]),
                        each(m, i -> rows[i].upper * rowUnits[i]))
                .bounds(each(n, j -> bounds[j].lower / columnUnits[j]), each(n, j -> bounds[j].upper / columnUnits[j]))
                .build();
        return new Planted(problem, each(n, j -> x[j] / columnUnits[j]), objective);
    }

    /** Asserts that a solution is solved, inside its bounds, and as good as the planted point. */
    void check(Solution solution) {
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.objective()).isCloseTo(objective, within(1e-5 * (1 + Math.abs(objective))));
        double[] found = solution.x();
        double[] lower = problem.lower();
        double[] upper = problem.upper();
        for (int j = 0; j < found.length; j++) {
            assertThat(found[j]).isBetween(lower[j], upper[j]);
        }
    }

    static double[] each(int length, IntToDoubleFunction entry) {
        return IntStream.range(0, length).mapToDouble(entry).toArray();
    }

    private static double[] units(int count, Flavour flavour, Random random) {
        return each(count, k -> flavour == Flavour.BADLY_SCALED ? Math.pow(10, random.nextInt(7) - 3) : 1);
    }

    private static double[][] sparseRows(int count, int n, Random random) {
        return Stream.generate(() -> each(n, j -> random.nextInt(n) < 5 ? random.nextGaussian() : 0))
                .limit(count)
                .toArray(double[][]::new);
    }

    private static double[][] gram(double[][] rows, int n, double ridge) {
        double[][] h = new double[n][n];
        for (int i = 0; i < n; i++) {
            h[i][i] = ridge;
            for (double[] row : rows) {
                if (row[i] != 0) {
                    Vectors.addScaled(row[i], row, h[i]);
                }
            }
        }
        return h;
    }
}
