package io.seidel.model;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import java.util.Arrays;

/** weight · D · E · D for a diagonal D and entries E that are stored densely or computed on demand. */
final class FullHessian extends Hessian {
    /** The largest order whose square an array can hold. */
    private static final int LARGEST_DENSE = 46_340;
    /** Mirrors are compared in tiles that stay in the cache. */
    private static final int TILE = 64;

    private final Entries entries;
    private final double weight;
    private final double[] d;

    private FullHessian(Entries entries, double weight, double[] d) {
        this.entries = entries;
        this.weight = weight;
        this.d = d;
    }

    static FullHessian computed(int size, Entries entries) {
        return new FullHessian(entries, 1, Vectors.filled(size, 1));
    }

    static FullHessian copyOf(double[][] rows) {
        int n = rows.length;
        if (n > LARGEST_DENSE) {
            throw new InvalidInputException("a dense H has at most " + LARGEST_DENSE + " rows; give it on demand");
        }
        double[] flat = new double[n * n];
        for (int i = 0; i < n; i++) {
            if (rows[i].length != n) {
                throw new InvalidInputException(
                        "H has " + n + " rows, but row " + i + " has " + rows[i].length + " entries");
            }
            System.arraycopy(rows[i], 0, flat, i * n, n);
        }
        return inPlace(n, flat);
    }

    static FullHessian inPlace(int n, double[] flat) {
        if (n < 0 || flat.length != (long) n * n) {
            throw new InvalidInputException("a dense H of size " + n + " cannot have " + flat.length + " entries");
        }
        for (int k = 0; k < flat.length; k++) {
            if (!Double.isFinite(flat[k])) {
                throw new InvalidInputException("entry (" + k / n + ", " + k % n + ") of H is " + flat[k]);
            }
        }
        for (int first = 0; first < n; first += TILE) {
            for (int i = first; i < n; i++) {
                for (int j = first; j < Math.min(i, first + TILE); j++) {
                    if (flat[i * n + j] != flat[j * n + i]) {
                        requireMirrored(i, j, flat[i * n + j], flat[j * n + i], flat[i * n + i], flat[j * n + j]);
                    }
                }
            }
        }
        return computed(n, new Stored(n, flat));
    }

    @Override
    public int size() {
        return d.length;
    }

    @Override
    public Storage storage() {
        return entries instanceof Stored ? Storage.DENSE : Storage.ON_DEMAND;
    }

    @Override
    public double get(int i, int j) {
        return weight * d[j] * d[i] * entries.entry(i, j);
    }

    @Override
    public void gather(int j, int[] rows, double[] out, int offset) {
        entries.gather(j, rows, out, offset);
        for (int k = 0; k < rows.length; k++) {
            out[offset + k] *= weight * d[j] * d[rows[k]];
        }
    }

    @Override
    public void multiply(double[] x, double[] out, Kernels kernels) {
        RunningProduct product = runningProduct(kernels);
        product.follow(x);
        for (int j = 0; j < d.length; j++) {
            out[j] = product.get(j);
        }
    }

    @Override
    public RunningProduct runningProduct(Kernels kernels) {
        return new Running(kernels);
    }

    @Override
    public SparseMatrix explicitPart() {
        SparseMatrix.Builder builder = SparseMatrix.builder(size(), size());
        for (int j = 0; j < size(); j++) {
            for (int i = 0; i < size(); i++) {
                double value = get(i, j);
                if (value != 0) {
                    builder.add(i, j, value);
                }
            }
        }
        return builder.build();
    }

    @Override
    public SparseMatrix factor() {
        return SparseMatrix.zero(0, size());
    }

    @Override
    public Hessian scaled(double byWeight, double[] by) {
        double[] product = new double[d.length];
        Arrays.setAll(product, j -> d[j] * by[j]);
        return new FullHessian(entries, weight * byWeight, product);
    }

    private record Stored(int n, double[] flat) implements Entries {
        @Override
        public double entry(int i, int j) {
            return flat[i + j * n];
        }

        @Override
        public void addProduct(double[] x, double[] out, Kernels kernels) {
            kernels.addProduct(n, n, 1, flat, 0, n, x, 0, out, 0);
        }
    }

    /** Keeps EDx, and reads only the columns of the variables that moved. */
    private final class Running implements RunningProduct {
        private final Kernels kernels;
        private final double[] at = new double[d.length];
        private final double[] move = new double[d.length];
        private final double[] product = new double[d.length];

        Running(Kernels kernels) {
            this.kernels = kernels;
        }

        @Override
        public void follow(double[] x) {
            int moved = 0;
            int nonZero = 0;
            for (int j = 0; j < at.length; j++) {
                moved += note(j, x[j]);
                nonZero += x[j] != 0 ? 1 : 0;
            }
            if (moved > 0 && moved >= nonZero) {
                refresh();
            } else if (moved > 0) {
                apply();
            }
        }

        @Override
        public void follow(int[] variables, double[] x) {
            int moved = 0;
            for (int j : variables) {
                moved += note(j, x[j]);
            }
            if (moved > 0) {
                apply();
            }
        }

        @Override
        public void refresh() {
            Arrays.fill(product, 0);
            Arrays.setAll(move, j -> d[j] * at[j]);
            apply();
        }

        @Override
        public double get(int j) {
            return weight * d[j] * product[j];
        }

        private int note(int j, double value) {
            move[j] = d[j] * (value - at[j]);
            at[j] = value;
            return move[j] != 0 ? 1 : 0;
        }

        private void apply() {
            entries.addProduct(move, product, kernels);
            Arrays.fill(move, 0);
        }
    }
}
