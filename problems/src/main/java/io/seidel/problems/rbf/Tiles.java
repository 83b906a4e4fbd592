package io.seidel.problems.rbf;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import java.util.Arrays;

/**
 * Points laid out by feature, in tiles that stay in the processor's cache while many kernel columns pass over them.
 * Common features are held densely, at one vector operation each; rare ones stay sparse. Immutable.
 */
final class Tiles {
    /** A feature is common if at least one point in this many has it. */
    private static final int COMMON = 8;

    /** Shorter loops do not repay vector instructions. */
    private static final int LEAST_HEIGHT = 512;

    /** Nor do products with fewer columns than this. */
    private static final int WIDE = 32;

    private static final int RARE = -1;

    private final Points points;
    private final SparseMatrix byFeature;
    private final int[] slots;
    private final int width;
    private final int height;
    /** For each tile, a column of −γ‖p‖² and then one for each common feature. The last tile ends in zeros. */
    private final double[][] dense;

    Tiles(Points points) {
        this.points = points;
        int n = points.count();
        byFeature = points.matrix().transpose();
        slots = new int[byFeature.columns()];
        int used = 1;
        for (int f = 0; f < slots.length; f++) {
            slots[f] = (long) COMMON * (byFeature.end(f) - byFeature.start(f)) >= n ? used++ : RARE;
        }
        width = used;
        int tiles = Math.max(1, n / (width < WIDE ? 2 * LEAST_HEIGHT : LEAST_HEIGHT));
        height = ((n + tiles - 1) / tiles + 7) & -8;
        dense = new double[(n + height - 1) / height][Math.multiplyExact(width, height)];
        SparseMatrix matrix = points.matrix();
        for (int i = 0; i < n; i++) {
            double[] tile = dense[i / height];
            tile[i % height] = -points.size(i);
            for (int k = matrix.start(i); k < matrix.end(i); k++) {
                if (slots[matrix.row(k)] != RARE) {
                    tile[i % height + slots[matrix.row(k)] * height] = matrix.value(k);
                }
            }
        }
    }

    int count() {
        return dense.length;
    }

    int height() {
        return height;
    }

    /** How many points a tile really has. */
    int filled(int tile) {
        return Math.min(height, points.count() - tile * height);
    }

    /** Computes the parts of kernel columns that lie in one tile, on one thread. */
    final class Cursor {
        private final int tile;
        private final Kernels kernels;
        private final double[] weights = new double[width];
        private final double[] values = new double[height];

        Cursor(int tile, Kernels serial) {
            this.tile = tile;
            kernels = serial;
        }

        /** The kernel between the tile's points and point j of the others, in an array that the next call reuses. */
        double[] column(Points others, int j) {
            SparseMatrix query = others.matrix();
            Arrays.fill(values, -others.size(j));
            Arrays.fill(weights, 0);
            weights[0] = 1;
            for (int k = query.start(j); k < query.end(j) && query.row(k) < slots.length; k++) {
                double weight = 2 * points.gamma() * query.value(k);
                if (slots[query.row(k)] == RARE) {
                    addRare(query.row(k), weight);
                } else {
                    weights[slots[query.row(k)]] = weight;
                }
            }
            addCommon();
            if (points.isFar() || others.isFar()) {
                for (int i = filled(tile) - 1; i >= 0; i--) {
                    values[i] = points.mended(values[i], tile * height + i, others, j);
                }
            }
            kernels.exp(height, values, 0);
            return values;
        }

        private void addCommon() {
            if (width >= WIDE / 2) {
                kernels.addProduct(height, width, 1, dense[tile], 0, height, weights, 0, values, 0);
                return;
            }
            for (int slot = 0; slot < width; slot++) {
                if (weights[slot] != 0) {
                    kernels.axpy(height, weights[slot], dense[tile], slot * height, values, 0);
                }
            }
        }

        private void addRare(int feature, double weight) {
            int top = tile * height;
            int end = byFeature.end(feature);
            int k = byFeature.start(feature);
            for (int above = end; k < above; ) {
                int middle = (k + above) >>> 1;
                if (byFeature.row(middle) < top) {
                    k = middle + 1;
                } else {
                    above = middle;
                }
            }
            for (; k < end && byFeature.row(k) < top + height; k++) {
                values[byFeature.row(k) - top] += weight * byFeature.value(k);
            }
        }
    }
}
