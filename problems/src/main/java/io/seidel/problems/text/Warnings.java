package io.seidel.problems.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Collects warnings, and tells only the first of each kind, with the number of the others. */
public final class Warnings {
    private final Map<String, String> firsts = new LinkedHashMap<>();
    private final Map<String, Long> counts = new HashMap<>();

    /** Notes a warning. The kind is any key, and is not shown. */
    public void add(String kind, Supplier<String> message) {
        if (counts.merge(kind, 1L, Long::sum) == 1) {
            firsts.put(kind, message.get());
        }
    }

    /** Gives one message for each kind, in the order of first appearance. */
    public void report(Consumer<String> listener) {
        firsts.forEach((kind, message) -> {
            long others = counts.getOrDefault(kind, 1L) - 1;
            listener.accept(others == 0 ? message : message + " (and " + others + " more of this kind)");
        });
    }
}
