package io.seidel.app.saved;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntFunction;

/** Numbers from a solution file, with a name for each or with no names at all. */
record SavedVector(double[] values, List<String> names) {
    /** The numbers in a problem's order, with 0 for each of those that are missing. */
    record Match(double[] values, int missing) {
        int found() {
            return values.length - missing;
        }
    }

    /** Without names, only the very same size matches. A name that is used twice matches in order. */
    Match match(int size, IntFunction<String> name) {
        if (names.isEmpty()) {
            return values.length == size ? new Match(values, 0) : new Match(new double[size], size);
        }
        Map<String, Queue<Double>> byName = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            byName.computeIfAbsent(names.get(i), absent -> new ArrayDeque<>(1)).add(values[i]);
        }
        double[] matched = new double[size];
        int missing = 0;
        for (int i = 0; i < size; i++) {
            Queue<Double> saved = byName.get(name.apply(i));
            if (saved == null || saved.isEmpty()) {
                missing++;
            } else {
                matched[i] = saved.remove();
            }
        }
        return new Match(matched, missing);
    }
}
