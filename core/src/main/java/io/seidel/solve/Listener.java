package io.seidel.solve;

/** Hears of a solve as it runs, on the solving thread. An exception from a listener ends the solve and is rethrown. */
public interface Listener {
    /** Called after each iteration. */
    default void iterated(Progress progress) {}

    /** Something that the user should know, such as a Hessian that is convex only up to rounding. */
    default void warned(String message) {}

    /** A decision that a part took, for a verbose log. */
    default void noted(String message) {}
}
