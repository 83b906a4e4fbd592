package io.seidel.inner.linear;

import io.seidel.spi.Context;
import io.seidel.spi.SaddlePointSystem;

/** The factors of one system at a time. It outlives a solve, so it holds no kernels or workers. */
interface Factorisation {
    /**
     * Factors the system with p and q raised to its regularisation.
     *
     * @return false if a pivot had to be replaced
     */
    boolean factor(SaddlePointSystem system, Context context);

    /** Replaces the right side by the solution. Entries of dropped equations come in as zero. */
    void solve(double[] v, Context context);
}
