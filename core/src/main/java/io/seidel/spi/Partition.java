package io.seidel.spi;

/** Splits the variables into blocks. */
@FunctionalInterface
public interface Partition {
    /**
     * The blocks for the next sweep: non-empty, and holding each variable once. The arrays may be refilled by the next
     * call. A block whose variables stay the same keeps its factor.
     */
    int[][] next();
}
