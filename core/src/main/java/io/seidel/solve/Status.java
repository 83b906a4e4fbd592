package io.seidel.solve;

import java.util.Locale;

/**
 * How a solve ended. Only the driver sets it, after its own check on the original data. Later versions may add
 * constants.
 */
public enum Status {
    /** Both residuals and the duality gap are within the tolerances. */
    SOLVED,
    /** A heuristic's answer: it meets the constraints, binary ones included, but may not be optimal. */
    FEASIBLE,
    /** No point meets the constraints. The solution has a certificate. */
    INFEASIBLE,
    /** The objective improves for ever. The solution has a certificate. */
    UNBOUNDED,
    /** The iterations ran out. */
    ITERATION_LIMIT,
    /** The time ran out. */
    TIME_LIMIT,
    /** A {@link Cancellation} or an interrupt stopped the solve. */
    CANCELLED,
    /** The residuals grew without end. */
    DIVERGED,
    /** Rounding stopped the method short of the tolerances. */
    NUMERICAL_ERROR;

    /** The name as printed and in JSON, such as {@code iteration-limit}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
