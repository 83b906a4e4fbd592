package io.seidel.spi;

/** Makes an {@link OuterMethod}, the root of a pipeline. */
public interface OuterPlugin extends PartPlugin<OuterMethod> {}
