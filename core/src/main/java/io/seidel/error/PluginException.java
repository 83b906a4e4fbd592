package io.seidel.error;

/** A plugin could not be loaded, threw, or broke its contract. The message names it. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** With a message that names the plugin. */
    public PluginException(String message) {
        super(message);
    }

    /** With a message that names the plugin, and what the plugin threw. */
    public PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
