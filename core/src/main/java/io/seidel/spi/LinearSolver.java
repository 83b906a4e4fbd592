package io.seidel.spi;

/** Solves {@link SaddlePointSystem}s, reusing whatever still holds from the last one. */
public interface LinearSolver {
    /** Whether the cost of a solve is independent of the system's conditioning. */
    boolean isDirect();

    /**
     * Prepares to solve this system, which must stay unchanged until the last solve with it.
     *
     * @return false if rounding broke the factorisation. Solves still run, but more regularisation would help
     */
    boolean factor(SaddlePointSystem system);

    /**
     * Solves until the residual's max norm is within the tolerance, or falls no further. A direct solver takes an
     * infinite tolerance to mean one pass, unchecked.
     *
     * @return the residual's max norm, in which a solver may discount equations with a huge diagonal; NaN if unchecked
     */
    double solve(double[] rightSide, double[] solution, double tolerance);

    /** The Krylov steps of the latest solve; 1 for a direct solver. */
    default int iterations() {
        return 1;
    }
}
