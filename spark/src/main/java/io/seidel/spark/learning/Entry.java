package io.seidel.spark.learning;

import java.io.Serializable;

/** What a line or a row turned out to be. A fault is a value, so that the first one is reported and not the fastest. */
sealed interface Entry extends Serializable {
    /** A labelled point with its indices in rising order. It is no record, since Kryo cannot write those. */
    final class Example implements Entry {
        private static final long serialVersionUID = 1;

        final double label;
        final int[] indices;
        final double[] values;

        Example(double label, int[] indices, double[] values) {
            this.label = label;
            this.indices = indices;
            this.values = values;
        }
    }

    /** @param position a byte of a file, or a row of a partition */
    record Fault(String source, long position, String reason) implements Entry {}
}
