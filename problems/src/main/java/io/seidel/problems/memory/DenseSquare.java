package io.seidel.problems.memory;

import io.seidel.error.InvalidInputException;

/** Allocates a dense H, or says why it cannot. */
public final class DenseSquare {
    /** The largest order whose square an array can hold. */
    private static final int LARGEST = 46_340;

    private DenseSquare() {}

    /**
     * An array of n² zeros.
     *
     * @param spareColumns how many more vectors of length n the caller needs room for
     * @param subject what a refusal blames, such as {@code n = 50000}
     * @param remedy how to get a smaller n
     */
    public static double[] allocate(int n, int spareColumns, String subject, String remedy) {
        if (n > LARGEST) {
            throw new InvalidInputException(
                    subject + " is too large: a dense H has at most " + LARGEST + " rows; " + remedy);
        }
        long needed = (long) Double.BYTES * n * (n + spareColumns);
        Heap.require(needed, subject, remedy);
        try {
            return new double[n * n];
        } catch (OutOfMemoryError e) {
            // Only the collector knows whether one array of this size fits beside what is live.
            throw new InvalidInputException(Heap.refusal(needed, subject, remedy), e);
        }
    }
}
