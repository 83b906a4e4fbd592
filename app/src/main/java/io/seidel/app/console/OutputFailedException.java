package io.seidel.app.console;

import java.io.IOException;

/** Standard output cannot be written, so there is no use in going on. */
public final class OutputFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutputFailedException(IOException cause) {
        super("cannot write to standard output: " + cause.getMessage(), cause);
    }

    /** Whether the reader left on purpose, as {@code head} does. */
    public boolean isClosedPipe() {
        return String.valueOf(getMessage()).contains("Broken pipe");
    }
}
