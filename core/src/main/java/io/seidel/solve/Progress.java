package io.seidel.solve;

/**
 * The state after one iteration.
 *
 * @param iteration counted from 1
 * @param innerIterations sweeps, Newton steps or Krylov steps that this iteration took
 * @param seconds since the solve began
 */
public record Progress(int iteration, int innerIterations, double seconds, double objective, Residuals residuals) {}
