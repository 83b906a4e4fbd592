package io.seidel.plugin;

import io.seidel.model.Problem;
import java.util.Optional;

/** A plugin with values for its options: one node of a pipeline. */
public record Part<P extends Plugin>(P plugin, Options options) {
    /** Why this part, or one inside it, cannot take the problem. */
    public Optional<String> refusal(Problem problem) {
        return plugin.refusal(problem, options);
    }
}
