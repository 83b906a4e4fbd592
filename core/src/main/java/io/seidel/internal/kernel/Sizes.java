package io.seidel.internal.kernel;

/** The integer arithmetic of blocking. */
final class Sizes {
    private Sizes() {}

    /** How many pieces of this size cover the length. */
    static int pieces(int length, int size) {
        return (length + size - 1) / size;
    }

    static int roundUp(int length, int multiple) {
        return pieces(length, multiple) * multiple;
    }

    /** The size, at most {@code limit}, that cuts a positive length into the fewest and most equal pieces. */
    static int evenPiece(int length, int limit) {
        return length <= limit ? length : pieces(length, pieces(length, limit));
    }
}
