package io.seidel.problems.memory;

import io.seidel.error.InvalidInputException;

/** Compares estimates with the heap's limit, never with what is free now, so that a refusal can be repeated. */
public final class Heap {
    /** What an entry of a sparse matrix takes at the peak, while it is gathered, sorted and copied. */
    public static final int PER_ENTRY = 96;

    /** What a variable or a row takes, with its name, its sides and its place in a map. */
    public static final int PER_NAME = 300;

    private Heap() {}

    /** In bytes. */
    public static long size() {
        return Runtime.getRuntime().maxMemory();
    }

    /**
     * Refuses a need above the whole heap.
     *
     * @param subject what a refusal blames, such as {@code n = 50000}
     * @param remedy how to need less
     */
    public static void require(long bytes, String subject, String remedy) {
        if (bytes > size()) {
            throw new InvalidInputException(refusal(bytes, subject, remedy));
        }
    }

    /** The end of a refusal, which suggests a heap with room to solve in. */
    public static String advice(long bytes) {
        return "raise the heap, as with JAVA_OPTS=-Xmx" + ((2 * Math.max(bytes, size()) >> 30) + 1) + "g";
    }

    static String refusal(long bytes, String subject, String remedy) {
        return subject + " needs about " + (bytes >> 20) + " MiB, which does not fit in Java's heap of "
                + (size() >> 20) + " MiB" + (bytes > size() ? "" : " beside the rest") + "; " + remedy + ", or "
                + advice(bytes);
    }
}
