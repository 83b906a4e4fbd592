package io.seidel.spark.learning;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts features from 0, and takes the mean off those that most examples have, so that large means cost no digits. The
 * others stay sparse.
 *
 * @param firstIndex the examples' index of feature 0
 * @param shifted the features that lose their mean, in rising order
 */
@DefaultSerializer(JavaSerializer.class)
record Centring(int firstIndex, long count, double labelMean, double[] means, int[] shifted) implements Serializable {
    static Centring of(Summary summary, int firstIndex, int features) {
        double[] sums = window(summary.sums(), firstIndex, features);
        double[] holders = window(summary.holders(), firstIndex, features);
        double n = summary.count();
        return new Centring(
                firstIndex,
                summary.count(),
                summary.labelSum() / n,
                Arrays.stream(sums).map(sum -> sum / n).toArray(),
                IntStream.range(0, features).filter(j -> holders[j] > n / 2).toArray());
    }

    int features() {
        return means.length;
    }

    Entry.Example apply(Entry.Example example) {
        SparseRow row = new SparseRow(example.indices.length + shifted.length);
        int own = 0;
        int next = 0;
        while (own < example.indices.length || next < shifted.length) {
            int present = own < example.indices.length ? example.indices[own] - firstIndex : Integer.MAX_VALUE;
            int dense = next < shifted.length ? shifted[next] : Integer.MAX_VALUE;
            double value = present <= dense ? example.values[own++] : 0;
            row.add(Math.min(present, dense), dense <= present ? value - means[shifted[next++]] : value);
        }
        return row.labelled(example.label);
    }

    /** The means that the features still have. */
    double[] remainingMeans() {
        double[] remaining = means.clone();
        Arrays.stream(shifted).forEach(j -> remaining[j] = 0);
        return remaining;
    }

    /** What the shifts take off wᵀp, for every point p. */
    double shiftOf(double[] w) {
        return Arrays.stream(shifted).mapToDouble(j -> means[j] * w[j]).sum();
    }

    private static double[] window(double[] byIndex, int first, int length) {
        return Arrays.copyOfRange(byIndex, Math.min(first, byIndex.length), Math.min(first, byIndex.length) + length);
    }
}
