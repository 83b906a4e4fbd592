package io.seidel.model;

/**
 * Hx for an x that moves a few variables at a time, at the cost of the columns that moved. Not thread-safe. Seidel
 * implements this.
 */
public interface RunningProduct {
    /** Follows x wherever it has moved. */
    void follow(double[] x);

    /** Follows x in these variables alone. */
    void follow(int[] variables, double[] x);

    /** Computes the product afresh, dropping the rounding that following has gathered. */
    void refresh();

    /** Entry j of the product. */
    double get(int j);
}
