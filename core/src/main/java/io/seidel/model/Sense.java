package io.seidel.model;

/** The direction of optimisation. */
public enum Sense {
    /** The objective is convex, and as small as possible. */
    MINIMISE,
    /** The objective is concave, and as large as possible. */
    MAXIMISE;

    /** 1 or −1: the factor that turns the objective into one to minimise. */
    public int sign() {
        return this == MINIMISE ? 1 : -1;
    }
}
