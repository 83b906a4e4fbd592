package io.seidel.internal.config;

import io.seidel.error.InvalidInputException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A piece of configuration that knows where it was written. */
public sealed interface Tree {
    /** Such as "my.yaml, line 3". */
    String place();

    default InvalidInputException error(String message) {
        return new InvalidInputException(place() + ": " + message);
    }

    /** A single value. */
    record Leaf(String place, String text) implements Tree {}

    /** Keys with values, in the order written. */
    record Branch(String place, Map<String, Tree> children) implements Tree {
        Branch without(Collection<String> keys) {
            Map<String, Tree> rest = new LinkedHashMap<>(children);
            rest.keySet().removeAll(keys);
            return new Branch(place, rest);
        }

        Optional<Leaf> leaf(String key) {
            Tree child = children.get(key);
            if (child instanceof Branch) {
                throw child.error(key + " must be a single value");
            }
            return Optional.ofNullable((Leaf) child);
        }
    }
}
