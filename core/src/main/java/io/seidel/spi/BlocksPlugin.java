package io.seidel.spi;

/** Makes a {@link Partition}. */
public interface BlocksPlugin extends PartPlugin<Partition> {}
