package com.example.embedding;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the examples' results. */
final class Report {
    private Report() {}

    static void line(String label, double... values) {
        String numbers = Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, " %.3f", Math.round(value * 1000) / 1000.0))
                .collect(Collectors.joining());
        System.out.println(label + ":" + numbers);
    }
}
