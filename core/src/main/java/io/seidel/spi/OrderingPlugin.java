package io.seidel.spi;

/** Makes an {@link Ordering}. */
public interface OrderingPlugin extends PartPlugin<Ordering> {}
