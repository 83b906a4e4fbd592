package io.seidel.linalg;

import java.util.Arrays;

/** Plain operations on whole arrays, for work too light to need {@link Kernels}. */
public final class Vectors {
    private Vectors() {}

    /** A new array with every entry equal to {@code value}. */
    public static double[] filled(int length, double value) {
        double[] result = new double[length];
        Arrays.fill(result, value);
        return result;
    }

    /** Copies all of {@code from} to the start of {@code to}. */
    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** The largest magnitude, or NaN if an entry is NaN. */
    public static double maxNorm(double[] v) {
        double largest = 0;
        for (double entry : v) {
            double size = Math.abs(entry);
            if (!(size <= largest)) {
                if (Double.isNaN(size)) {
                    return size;
                }
                largest = size;
            }
        }
        return largest;
    }

    /** Returns xᵀy over the length of x. */
    public static double dot(double[] x, double[] y) {
        // Four sums, since each addition waits for the one before it.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            first += x[i] * y[i];
            second += x[i + 1] * y[i + 1];
            third += x[i + 2] * y[i + 2];
            fourth += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            first += x[i] * y[i];
        }
        return first + second + (third + fourth);
    }

    /** y ← y + αx over the length of y. */
    public static void addScaled(double alpha, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += alpha * x[i];
        }
    }

    /** The point of [lower, upper] nearest to {@code value}. NaN stays NaN. */
    public static double clip(double value, double lower, double upper) {
        return value < lower ? lower : value > upper ? upper : value;
    }
}
