package io.seidel.problems.mps;

import io.seidel.error.InvalidInputException;

/** A line that makes no sense in the layout being tried, though it might in the other. */
final class MalformedLine extends InvalidInputException {
    private static final long serialVersionUID = 1;

    private final long line;

    MalformedLine(long line, String message) {
        super(message);
        this.line = line;
    }

    long line() {
        return line;
    }

    /** The same fault with a likely cause added. */
    MalformedLine because(String cause) {
        return new MalformedLine(line, getMessage() + "; " + cause);
    }
}
