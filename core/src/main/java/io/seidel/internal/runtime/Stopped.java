package io.seidel.internal.runtime;

import io.seidel.solve.Status;

/** Unwinds a solve from wherever it is once it is cancelled or out of time. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Status status;

    Stopped(Status status) {
        super(status.label(), null, false, false);
        this.status = status;
    }

    public Status status() {
        return status;
    }
}
