package io.seidel.internal.kernel;

import io.seidel.linalg.Workers;
import java.util.Arrays;

/**
 * A copy of part of a matrix, in the order in which the tile kernel reads it: slivers of a few rows, one after another,
 * each column-major with no gaps. Zeros fill up the last sliver.
 */
final class Panel {
    /** Columns copied side by side: few enough that the processor prefetches them all. */
    private static final int STREAMS = 16;

    private final int sliverRows;
    private double[] values = {};

    Panel(int sliverRows) {
        this.sliverRows = sliverRows;
    }

    /** Copies a block of size rows × depth. In the result, the sliver that starts with row i is at i × depth. */
    double[] pack(int rows, int depth, double[] source, int at, int stride) {
        reserve(rows, depth);
        copyRows(0, rows, depth, source, at, stride);
        return values;
    }

    /** The same, with the rows shared among the workers. */
    double[] pack(int rows, int depth, double[] source, int at, int stride, Workers workers) {
        reserve(rows, depth);
        int share = Sizes.roundUp(Sizes.pieces(rows, 2 * workers.count()), sliverRows);
        workers.run(Sizes.pieces(rows, share), (index, worker) -> {
            int top = index * share;
            copyRows(top, Math.min(share, rows - top), depth, source, at, stride);
        });
        return values;
    }

    private void reserve(int rows, int depth) {
        int size = Sizes.roundUp(rows, sliverRows) * depth;
        if (values.length < size) {
            values = new double[Math.max(size, values.length + values.length / 2)];
        }
        if (rows % sliverRows != 0) {
            // Stale values would be harmless but for subnormal ones, which are slow to multiply.
            Arrays.fill(values, size - sliverRows * depth, size, 0);
        }
    }

    private void copyRows(int top, int rows, int depth, double[] source, int at, int stride) {
        for (int p = 0; p < depth; p += STREAMS) {
            int to = top * depth + p * sliverRows;
            copyColumns(rows, Math.min(STREAMS, depth - p), source, at + top + p * stride, stride, to, depth);
        }
    }

    private void copyColumns(int rows, int columns, double[] source, int at, int stride, int to, int depth) {
        for (int top = 0; top < rows; top += sliverRows) {
            int height = Math.min(sliverRows, rows - top);
            int sliver = to + top * depth;
            int i = 0;
            for (; i < height - 3; i += 4) {
                copyFourRows(columns, source, at + top + i, stride, sliver + i);
            }
            for (; i < height; i++) {
                copyRow(columns, source, at + top + i, stride, sliver + i);
            }
        }
    }

    private void copyFourRows(int columns, double[] source, int at, int stride, int to) {
        double[] target = values;
        for (int p = 0, i = at, j = to; p < columns; p++, i += stride, j += sliverRows) {
            target[j] = source[i];
            target[j + 1] = source[i + 1];
            target[j + 2] = source[i + 2];
            target[j + 3] = source[i + 3];
        }
    }

    private void copyRow(int columns, double[] source, int at, int stride, int to) {
        for (int p = 0; p < columns; p++) {
            values[to + p * sliverRows] = source[at + p * stride];
        }
    }
}
