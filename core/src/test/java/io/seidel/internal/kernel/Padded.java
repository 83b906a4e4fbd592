package io.seidel.internal.kernel;

import static org.assertj.core.api.Assertions.fail;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.Random;

/** A matrix at an awkward offset and stride, amid random numbers that spoil the result if read or written. */
record Padded(int rows, int columns, double[] data, int at, int stride) {
    static Padded random(int rows, int columns, Random random) {
        int at = random.nextInt(7);
        int stride = rows + random.nextInt(4);
        // The array ends with the last entry, so that reading past it throws.
        int length = at + (columns == 0 ? 0 : (columns - 1) * stride + rows);
        return new Padded(rows, columns, random.doubles(length, -1, 1).toArray(), at, stride);
    }

    /** A lower triangle with a dominant diagonal; the entries above it are unrelated. */
    static Padded positiveDefinite(int n, Random random) {
        Padded matrix = random(n, n, random);
        for (int i = 0; i < n; i++) {
            matrix.set(i, i, n + random.nextDouble());
        }
        return matrix;
    }

    Padded copy() {
        return new Padded(rows, columns, data.clone(), at, stride);
    }

    double get(int i, int j) {
        return data[at + i + j * stride];
    }

    void set(int i, int j, double value) {
        data[at + i + j * stride] = value;
    }

    DoubleMatrix2D colt() {
        return colt(false);
    }

    DoubleMatrix2D colt(boolean lower) {
        DoubleMatrix2D matrix = new DenseDoubleMatrix2D(rows, columns);
        for (int j = 0; j < columns; j++) {
            for (int i = lower ? j : 0; i < rows; i++) {
                matrix.setQuick(i, j, get(i, j));
            }
        }
        return matrix;
    }

    /** Checks the entries, or the lower ones, against {@code expected}, and that all else is exactly as before. */
    void assertBecame(DoubleMatrix2D expected, double tolerance, boolean lower, Padded before) {
        for (int index = 0; index < data.length; index++) {
            int i = (index - at) % Math.max(1, stride);
            int j = (index - at) / Math.max(1, stride);
            boolean inside = index >= at && i < rows && (!lower || i >= j);
            double wanted = inside ? expected.getQuick(i, j) : before.data[index];
            if (!(Math.abs(data[index] - wanted) <= (inside ? tolerance : 0))) {
                fail("(%d, %d) of a %d x %d matrix is %s, not %s", i, j, rows, columns, data[index], wanted);
            }
        }
    }
}
