package io.seidel.problems.matrixmarket;

import static io.seidel.problems.text.Excerpt.quote;

import io.seidel.problems.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the first line declares.
 *
 * @param mirror what an entry is multiplied by across the diagonal: 1 if symmetric, −1 if skew, 0 if general
 */
record Header(boolean vector, boolean array, boolean pattern, int mirror) {
    private static final String EXAMPLE = "'%%MatrixMarket matrix coordinate real general'";

    static boolean opens(Lines lines) {
        return isBanner(firstWords(lines));
    }

    static Header read(Lines lines) {
        List<String> words = firstWords(lines);
        if (words.isEmpty()) {
            throw lines.file().error("the file is empty");
        }
        if (!isBanner(words) || words.size() != 5) {
            throw lines.error("expected a header such as " + EXAMPLE + ", but found " + quote(String.join(" ", words)));
        }
        if (words.get(3).equalsIgnoreCase("complex")) {
            throw lines.error("complex matrices are not supported");
        }
        boolean vector = choice(lines, words.get(1), "matrix", "vector").equals("vector");
        boolean array = choice(lines, words.get(2), "coordinate", "array").equals("array");
        String field = choice(lines, words.get(3), "real", "double", "integer", "pattern");
        if (array && field.equals("pattern")) {
            throw lines.error("an array cannot be a pattern");
        }
        int mirror =
                switch (choice(lines, words.get(4), "general", "symmetric", "skew-symmetric", "hermitian")) {
                    case "general" -> 0;
                    case "skew-symmetric" -> -1;
                    default -> 1;
                };
        return new Header(vector, array, field.equals("pattern"), mirror);
    }

    /** The line, split at blanks. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>(3);
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) <= ' ' || line.charAt(at) == '\u00a0') {
                if (at > start) {
                    words.add(line.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    private static List<String> firstWords(Lines lines) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> words = words(line);
            if (!words.isEmpty()) {
                return words;
            }
        }
        return List.of();
    }

    /** A writer that passes the banner through printf loses one per cent sign. */
    private static boolean isBanner(List<String> words) {
        return !words.isEmpty() && words.get(0).matches("(?i)%%?MatrixMarket");
    }

    private static String choice(Lines lines, String word, String... choices) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(lower)) {
            throw lines.error("expected one of " + String.join(", ", choices) + ", but found " + quote(word));
        }
        return lower;
    }
}
