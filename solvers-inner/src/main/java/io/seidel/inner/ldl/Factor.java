package io.seidel.inner.ldl;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;

/** One way to store and compute L and D. */
interface Factor {
    /** Factors values given in the original pattern's order, and returns how many pivots were replaced. */
    int factor(double[] values, Kernels kernels, Workers workers);

    /** x ← (LDLᵀ)⁻¹x, with x in elimination order. */
    void solve(double[] x, Kernels kernels, Workers workers);
}
