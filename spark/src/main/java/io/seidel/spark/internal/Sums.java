package io.seidel.spark.internal;

import java.util.Arrays;

/** Adds up vectors that come from different partitions. */
public final class Sums {
    private Sums() {}

    /** a + b as a new array. The shorter one counts as padded with zeros. */
    public static double[] of(double[] a, double[] b) {
        double[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int j = 0; j < b.length; j++) {
            sum[j] += b[j];
        }
        return sum;
    }
}
