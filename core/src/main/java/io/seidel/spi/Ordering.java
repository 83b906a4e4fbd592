package io.seidel.spi;

/** Says which blocks one sweep visits. */
@FunctionalInterface
public interface Ordering {
    /** The indices of the blocks to visit, in order. A block may come twice or not at all. The array may be reused. */
    int[] order(View sweep);

    /** What an ordering may look at before a sweep. The part that sweeps implements this. */
    interface View {
        /** How many blocks there are. */
        int blocks();

        /** The variables of a block. Do not change the array. */
        int[] variables(int block);

        /** The length of the augmented Lagrangian's gradient in a block, less what bounds and θ absorb. */
        double gradientNorm(int block);

        /** The current point. Do not change it. */
        Iterate iterate();
    }
}
