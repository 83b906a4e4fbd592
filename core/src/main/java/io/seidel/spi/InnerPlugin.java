package io.seidel.spi;

/** Makes an {@link InnerSolver}. */
public interface InnerPlugin extends PartPlugin<InnerSolver> {}
