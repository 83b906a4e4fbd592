package io.seidel.internal.kernel;

import java.util.Arrays;

/**
 * A copy of part of a matrix, in the order in which the tile kernel reads it: slivers of a few rows, one after another,
 * each column-major with no gaps. Zeros fill up the last sliver.
 */
final class Panel {
    private final int sliverRows;
    private double[] values = {};

    Panel(int sliverRows) {
        this.sliverRows = sliverRows;
    }

    /** Copies a block of size rows × depth. In the result, the sliver that starts with row i is at i × depth. */
    double[] pack(int rows, int depth, double[] source, int at, int stride) {
        int size = Sizes.roundUp(rows, sliverRows) * depth;
        if (values.length < size) {
            values = new double[Math.max(size, values.length + values.length / 2)];
        }
        for (int i = 0; i < rows; i += sliverRows) {
            int height = Math.min(sliverRows, rows - i);
            if (height == 4 && sliverRows == 4) {
                copyFourRows(depth, source, at + i, stride, i * depth);
            } else {
                copyRows(height, depth, source, at + i, stride, i * depth);
            }
        }
        return values;
    }

    private void copyFourRows(int depth, double[] source, int at, int stride, int to) {
        double[] target = values;
        for (int p = 0; p < depth; p++) {
            int from = at + p * stride;
            target[to + 4 * p] = source[from];
            target[to + 4 * p + 1] = source[from + 1];
            target[to + 4 * p + 2] = source[from + 2];
            target[to + 4 * p + 3] = source[from + 3];
        }
    }

    private void copyRows(int height, int depth, double[] source, int at, int stride, int to) {
        double[] target = values;
        if (height < sliverRows) {
            // Stale values would be harmless but for subnormal ones, which are slow to multiply.
            Arrays.fill(target, to, to + depth * sliverRows, 0);
        }
        for (int p = 0; p < depth; p++) {
            System.arraycopy(source, at + p * stride, target, to + p * sliverRows, height);
        }
    }
}
