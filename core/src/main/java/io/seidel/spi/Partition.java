package io.seidel.spi;

/** Splits the variables into blocks. */
@FunctionalInterface
public interface Partition {
    /**
     * The blocks for the next sweep: non-empty, and holding each variable once. The arrays may be refilled by the next
     * call. A block whose variables stay the same keeps its factor.
     */
    int[][] next(View sweep);

    /** What a partition may look at before a sweep. The part that sweeps implements this. */
    @FunctionalInterface
    interface View {
        /** Whether a variable is off its bounds, and off zero if it has an l1 weight. */
        boolean isFree(int variable);
    }
}
