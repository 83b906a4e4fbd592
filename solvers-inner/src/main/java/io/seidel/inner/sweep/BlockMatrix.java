package io.seidel.inner.sweep;

/** One diagonal block D of the augmented Lagrangian's Hessian. Indices count within the block. */
interface BlockMatrix {
    /** Drops what was computed, because the variables or penalties have changed. */
    void forget();

    /** out ← out + Dv. */
    void addProduct(double[] v, double[] out);

    /**
     * Solves with the rows and columns that are free, in place; other entries of v become zero. A singular matrix is
     * shifted slightly, which gives a long step along its null space.
     */
    void solve(boolean[] free, double[] v);
}
