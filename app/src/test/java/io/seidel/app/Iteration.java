package io.seidel.app;

import io.seidel.solve.Progress;
import io.seidel.solve.Residuals;

/** What a test tells a listener. */
public record Iteration(int iteration, int innerIterations, double seconds, double objective, Residuals residuals)
        implements Progress {}
