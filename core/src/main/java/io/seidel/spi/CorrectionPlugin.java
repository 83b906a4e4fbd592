package io.seidel.spi;

/** Makes a {@link Correction}. */
public interface CorrectionPlugin extends PartPlugin<Correction> {}
