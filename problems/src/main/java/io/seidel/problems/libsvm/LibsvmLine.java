package io.seidel.problems.libsvm;

import io.seidel.error.InvalidInputException;
import io.seidel.problems.text.Excerpt;
import io.seidel.problems.text.Numbers;
import java.util.Arrays;

/** Parses one {@code label index:value ...} at a time, for whole files and for the pieces that Spark cuts them into. */
public final class LibsvmLine {
    /** Models keep several dense vectors with an entry for each feature; at this size each takes 256 MiB. */
    private static final int LARGEST_INDEX = 1 << 25;

    private static final String QUERY = "qid:";

    private double label;
    private int[] indices = new int[16];
    private double[] values = new double[16];
    private int entries;

    /**
     * Replaces the last example.
     *
     * @return false if the line has nothing but blanks and a comment
     * @throws InvalidInputException that says what is wrong, but not where
     */
    public boolean parse(String text) {
        int comment = text.indexOf('#');
        String line = comment < 0 ? text : text.substring(0, comment);
        int from = skip(line, 0, true);
        if (from == line.length()) {
            return false;
        }
        int to = skip(line, from, false);
        label = label(line.substring(from, to));
        entries = 0;
        for (from = skip(line, to, true); from < line.length(); from = skip(line, to, true)) {
            to = skip(line, from, false);
            if (!line.regionMatches(true, from, QUERY, 0, QUERY.length())) {
                addFeature(line, from, to);
            }
        }
        sort();
        return true;
    }

    public double label() {
        return label;
    }

    /** As written, in rising order. */
    public int[] indices() {
        return Arrays.copyOf(indices, entries);
    }

    public double[] values() {
        return Arrays.copyOf(values, entries);
    }

    private static double label(String word) {
        double label = Numbers.parse(word);
        if (Double.isFinite(label)) {
            return label;
        }
        if (word.contains(":")) {
            throw new InvalidInputException("the line starts with " + Excerpt.quote(word) + ", and not with a label");
        }
        throw new InvalidInputException("the label " + Excerpt.quote(word) + " is not a finite number"
                + (word.contains(",") ? "; multi-label files, CSV and decimal commas are not read" : ""));
    }

    private void addFeature(String line, int from, int to) {
        long index = 0;
        int at = from;
        for (; at < to && line.charAt(at) >= '0' && line.charAt(at) <= '9'; at++) {
            index = Math.min(LARGEST_INDEX + 1, 10 * index + line.charAt(at) - '0');
        }
        if (at == from || at == to || line.charAt(at) != ':') {
            throw fault(line, from, to, "is not index:value, with an index of digits alone");
        }
        if (index > LARGEST_INDEX) {
            throw fault(line, from, to, "has an index above the limit of " + LARGEST_INDEX + "; renumber the features");
        }
        double value = Numbers.parse(line, at + 1, to);
        if (!Double.isFinite(value)) {
            throw fault(line, from, to, "has no finite number after its colon");
        }
        if (entries == indices.length) {
            indices = Arrays.copyOf(indices, entries + entries / 2);
            values = Arrays.copyOf(values, indices.length);
        }
        indices[entries] = (int) index;
        values[entries++] = value;
    }

    /** Puts the entries in rising order of index, and refuses a repeat. */
    private void sort() {
        int rising = 1;
        while (rising < entries && indices[rising - 1] < indices[rising]) {
            rising++;
        }
        if (rising >= entries) {
            return;
        }
        double[] unsorted = values();
        long[] keys = new long[entries];
        Arrays.setAll(keys, k -> (long) indices[k] << Integer.SIZE | k);
        Arrays.sort(keys);
        for (int k = 0; k < keys.length; k++) {
            indices[k] = (int) (keys[k] >> Integer.SIZE);
            values[k] = unsorted[(int) keys[k]];
            if (k > 0 && indices[k] == indices[k - 1]) {
                throw new InvalidInputException("index " + indices[k] + " is given twice");
            }
        }
    }

    private static InvalidInputException fault(String line, int from, int to, String reason) {
        return new InvalidInputException(Excerpt.quote(line.substring(from, to)) + " " + reason);
    }

    /** The end of the run of blanks, or of other characters, that starts here. */
    private static int skip(String line, int from, boolean blanks) {
        int at = from;
        while (at < line.length() && isBlank(line.charAt(at)) == blanks) {
            at++;
        }
        return at;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
    }
}
