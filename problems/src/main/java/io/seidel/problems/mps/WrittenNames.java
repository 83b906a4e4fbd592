package io.seidel.problems.mps;

import static io.seidel.problems.text.Excerpt.quote;

import io.seidel.problems.text.Warnings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** The names of the rows, or of the columns, made unique and free of blanks. Those that already are stay. */
final class WrittenNames {
    private final String[] names;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    WrittenNames(String kind, int count, IntFunction<String> given, Warnings warnings) {
        names = new String[count];
        boolean[] kept = new boolean[count];
        taken.add(Columns.MARKER);
        for (int k = 0; k < count; k++) {
            names[k] = given.apply(k);
            kept[k] = !names[k].isEmpty()
                    && names[k].codePoints().noneMatch(WrittenNames::breaksField)
                    && taken.add(names[k]);
        }
        for (int k = 0; k < count; k++) {
            if (!kept[k]) {
                String old = names[k];
                String renamed = claim(old.isEmpty() ? kind : replaceBreaks(old, '_'));
                names[k] = renamed;
                warnings.add(
                        "renamed " + kind,
                        () -> kind + " " + quote(old) + " is written as " + quote(renamed)
                                + ", since MPS names must be unique and have no blanks");
            }
        }
    }

    /** The text with a stand-in for each character that cannot be part of a field. */
    static String replaceBreaks(String text, char standIn) {
        StringBuilder clean = new StringBuilder();
        text.codePoints().forEach(c -> clean.appendCodePoint(breaksField(c) ? standIn : c));
        return clean.toString();
    }

    String get(int k) {
        return names[k];
    }

    /** The wanted name, with a number after it if it is taken. */
    String claim(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "_" + (lastSuffix.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }

    private static boolean breaksField(int c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
    }
}
