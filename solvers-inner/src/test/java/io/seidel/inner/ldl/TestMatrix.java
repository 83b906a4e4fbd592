package io.seidel.inner.ldl;

import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleLUDecompositionQuick;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix1D;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import io.seidel.inner.ldl.order.UpperPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A symmetric matrix in the form that {@link SparseLdl} takes, and seeded families of quasi-definite ones. */
record TestMatrix(String name, int order, int positive, int[] starts, int[] rows, double[] values) {
    /** Receives off-diagonal positions. */
    interface Edges {
        void add(int i, int j);
    }

    static TestMatrix random(int order, int positive, int edges, long seed) {
        Random random = new Random(seed);
        return of("random " + order + " seed " + seed, order, positive, sink -> {
            for (int e = 0; e < edges; e++) {
                sink.add(random.nextInt(order), random.nextInt(order));
            }
        });
    }

    static TestMatrix grid(int nx, int ny, int nz) {
        int order = nx * ny * nz;
        return of("grid " + nx + "x" + ny + "x" + nz, order, order / 2, sink -> {
            for (int v = 0; v < order; v++) {
                sink.add(v, v % nx > 0 ? v - 1 : v);
                sink.add(v, v / nx % ny > 0 ? v - nx : v);
                sink.add(v, v >= nx * ny ? v - nx * ny : v);
            }
        });
    }

    /** The first {@code full} rows and columns are full, and the rest is diagonal. */
    static TestMatrix arrow(int order, int full) {
        return of("order " + order + " with " + full + " full rows", order, (order + 1) / 2, sink -> {
            for (int i = 0; i < full; i++) {
                for (int j = i + 1; j < order; j++) {
                    sink.add(i, j);
                }
            }
        });
    }

    /** Each diagonal block is diagonally dominant; the entries that couple the two are not bound by that. */
    static TestMatrix of(String name, int order, int positive, Consumer<Edges> edges) {
        Random random = new Random(order);
        List<TreeMap<Integer, Double>> columns = new ArrayList<>();
        for (int j = 0; j < order; j++) {
            columns.add(new TreeMap<>());
        }
        double[] dominance = new double[order];
        edges.accept((i, j) -> {
            double value = 2 * random.nextDouble() - 1;
            columns.get(Math.max(i, j)).put(Math.min(i, j), value);
            if (i < positive == j < positive) {
                dominance[i] += Math.abs(value);
                dominance[j] += Math.abs(value);
            }
        });
        int[] starts = new int[order + 1];
        for (int j = 0; j < order; j++) {
            columns.get(j).put(j, (j < positive ? 1 : -1) * (dominance[j] + 0.5 + random.nextDouble()));
            starts[j + 1] = starts[j] + columns.get(j).size();
        }
        int[] rows = columns.stream()
                .flatMap(column -> column.keySet().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        double[] values = columns.stream()
                .flatMap(column -> column.values().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new TestMatrix(name, order, positive, starts, rows, values);
    }

    TestMatrix with(double... newValues) {
        return new TestMatrix(name, order, positive, starts, rows, newValues);
    }

    UpperPattern pattern() {
        return UpperPattern.checked(order, starts, rows);
    }

    int diagonal(int j) {
        return starts[j + 1] - 1;
    }

    double[] rightHandSide() {
        return new Random(7).doubles(order, -1, 1).toArray();
    }

    /** The largest |b − Kx|ᵢ / (|K||x| + |b|)ᵢ. */
    double backwardError(double[] x, double[] b) {
        double[] residual = b.clone();
        double[] scale = new double[order];
        for (int j = 0; j < order; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int i = rows[p];
                residual[i] -= values[p] * x[j];
                scale[i] += Math.abs(values[p] * x[j]);
                if (i != j) {
                    residual[j] -= values[p] * x[i];
                    scale[j] += Math.abs(values[p] * x[i]);
                }
            }
        }
        double worst = 0;
        for (int i = 0; i < order; i++) {
            worst = Math.max(worst, Math.abs(residual[i]) / (scale[i] + Math.abs(b[i])));
        }
        return worst;
    }

    double[] solveByDenseLu(double[] b) {
        DenseDoubleMatrix2D dense = new DenseDoubleMatrix2D(order, order);
        for (int j = 0; j < order; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                dense.setQuick(rows[p], j, values[p]);
                dense.setQuick(j, rows[p], values[p]);
            }
        }
        DenseDoubleLUDecompositionQuick lu = new DenseDoubleLUDecompositionQuick();
        lu.decompose(dense);
        DenseDoubleMatrix1D x = new DenseDoubleMatrix1D(b);
        lu.solve(x);
        return x.toArray();
    }

    @Override
    public String toString() {
        return name;
    }
}
