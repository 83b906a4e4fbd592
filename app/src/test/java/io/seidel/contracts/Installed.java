package io.seidel.contracts;

import io.seidel.plugin.Plugin;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A built-in plugin with values for its options. */
record Installed<P extends Plugin>(P plugin, Map<String, String> options) {
    /** Every plugin of a kind with its defaults, and again for each variant, written as "name key=value ...". */
    static <P extends Plugin> List<Installed<P>> all(Class<P> kind, String... variants) {
        Map<String, P> byName = new TreeMap<>();
        ServiceLoader.load(kind).forEach(plugin -> byName.put(plugin.name(), plugin));
        return Stream.concat(byName.keySet().stream(), Stream.of(variants))
                .map(variant -> List.of(variant.split(" ")))
                .map(words -> new Installed<>(
                        Objects.requireNonNull(byName.get(words.get(0)), words.get(0)),
                        words.stream()
                                .skip(1)
                                .map(word -> word.split("="))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))))
                .toList();
    }

    @Override
    public String toString() {
        return plugin.name() + " " + options;
    }
}
