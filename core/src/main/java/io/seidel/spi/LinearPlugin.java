package io.seidel.spi;

/** Makes a {@link LinearSolver}. */
public interface LinearPlugin extends PartPlugin<LinearSolver> {}
