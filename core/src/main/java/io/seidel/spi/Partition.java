package io.seidel.spi;

import java.util.function.IntPredicate;

/** Splits the variables into blocks. */
@FunctionalInterface
public interface Partition {
    /**
     * The blocks for the next sweep: non-empty, and holding each variable once. The arrays may be refilled by the next
     * call. A block whose variables stay the same keeps its factor.
     */
    int[][] next();

    /**
     * The same, for a partition that looks at the iterate. Sweeps call this one.
     *
     * @param isFree whether a variable is off its bounds, and off zero if it has an l1 weight
     */
    default int[][] next(IntPredicate isFree) {
        return next();
    }
}
