package io.seidel.problems.text;

import io.seidel.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** The entries of a matrix whose size is not yet known, each with the line that it came from. */
public final class Triplets {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private long[] lines = new long[16];
    private int size;

    /** Appends an entry. Rows and columns count from 0. */
    public void add(int row, int column, double value, long line) {
        if (size == rows.length) {
            int capacity = Math.addExact(size, size / 2);
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
            lines = Arrays.copyOf(lines, capacity);
        }
        rows[size] = row;
        columns[size] = column;
        values[size] = value;
        lines[size++] = line;
    }

    public int size() {
        return size;
    }

    public int row(int entry) {
        return rows[entry];
    }

    public int column(int entry) {
        return columns[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public long line(int entry) {
        return lines[entry];
    }

    /** The matrix, with repeats summed. It has fewer than {@link #size} entries exactly when there were any. */
    public SparseMatrix toMatrix(int rowCount, int columnCount) {
        SparseMatrix.Builder builder = SparseMatrix.builder(rowCount, columnCount);
        for (int k = 0; k < size; k++) {
            builder.add(rows[k], columns[k], values[k]);
        }
        return builder.build();
    }

    /** The entries whose place an earlier one took. This is slow, so ask only once there are known to be some. */
    public int[] repeats() {
        Set<Long> taken = new HashSet<>();
        IntStream.Builder repeats = IntStream.builder();
        for (int k = 0; k < size; k++) {
            // A prime multiplier above any index keeps keys distinct and spreads their hash codes.
            if (!taken.add(rows[k] * 2_654_435_761L + columns[k])) {
                repeats.add(k);
            }
        }
        return repeats.build().toArray();
    }
}
