package io.seidel.spi;

/** The matrix S = H + Aᵀdiag(β)A + ρI of the augmented Lagrangian, cut into the blocks of the latest sweep. */
public interface BlockSystem {
    /** How many blocks there are. */
    int count();

    /** The variables of a block. Do not change the array. */
    int[] variables(int block);

    /** The blocks that the latest sweep visited, in order. Do not change the array. */
    int[] visited();

    /** Replaces v, which has one entry for each of the block's variables, by D⁻¹v for that diagonal block D of S. */
    void solve(int block, double[] v);

    /** Minimises the augmented Lagrangian over one block alone, and then over the slacks. */
    void minimise(int block, Iterate iterate);
}
