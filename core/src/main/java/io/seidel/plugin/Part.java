package io.seidel.plugin;

import io.seidel.model.Problem;
import java.util.Optional;

/**
 * A plugin with values for its options: one node of a pipeline.
 *
 * @param name the named method that it extends, or else the plugin's name
 */
public record Part<P extends Plugin>(String name, P plugin, Options options) {
    /** Why this part, or one inside it, cannot take the problem. */
    public Optional<String> refusal(Problem problem) {
        return plugin.refusal(problem, options);
    }
}
