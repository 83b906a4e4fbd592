package io.seidel.solve;

/** A switch that stops solves from any thread. They return their best iterate. It cannot be switched back. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** A switch that is not yet thrown. */
    public Cancellation() {}

    /** Stops every solve that has this switch, now or later. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #cancel} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
