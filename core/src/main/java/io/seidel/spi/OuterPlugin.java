package io.seidel.spi;

/** Makes an {@link OuterMethod}, the root of a pipeline. */
public interface OuterPlugin extends PartPlugin<OuterMethod> {
    /**
     * Whether the method searches over binary variables. The driver then runs it twice: on the relaxation, which has
     * none and gives the bound, and from that solution on the problem itself, until it reports a stall.
     */
    default boolean takesBinaries() {
        return false;
    }
}
