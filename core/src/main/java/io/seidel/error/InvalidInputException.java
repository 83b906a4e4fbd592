package io.seidel.error;

/** A problem, file, pipeline or setting cannot be used. The message is for the user and names the place. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** With a message of one line. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** With a message of one line, and the fault behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
