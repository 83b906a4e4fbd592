package io.seidel.spark.learning;

import java.util.Arrays;

/** Collects the non-zeros of one example, in rising order of index. */
final class SparseRow {
    private final int[] indices;
    private final double[] values;
    private int count;

    SparseRow(int capacity) {
        indices = new int[capacity];
        values = new double[capacity];
    }

    void add(int index, double value) {
        if (value != 0) {
            indices[count] = index;
            values[count++] = value;
        }
    }

    Entry.Example labelled(double label) {
        return new Entry.Example(label, Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
    }
}
