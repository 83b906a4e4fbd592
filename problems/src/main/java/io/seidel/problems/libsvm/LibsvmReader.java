package io.seidel.problems.libsvm;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.problems.memory.Heap;
import io.seidel.problems.text.Excerpt;
import io.seidel.problems.text.Lines;
import io.seidel.problems.text.Numbers;
import io.seidel.problems.text.TextFile;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads lines of {@code label index:value ...} in one pass. {@code docs/formats.md} has the rules. */
public final class LibsvmReader {
    /** Models keep several dense vectors with an entry for each feature; at this size each takes 256 MiB. */
    private static final int LARGEST_INDEX = 1 << 25;

    /** The bytes of the arrays that sort entries by feature. */
    private static final int PER_FEATURE = 32;

    private static final String QUERY = "qid:";

    private final Lines lines;
    private final DoubleStream.Builder labels = DoubleStream.builder();
    private final IntStream.Builder starts = IntStream.builder().add(0);
    private int[] indices = new int[16];
    private double[] values = new double[16];
    private int entries;
    private int largest = -1;
    private long lineOfLargest;
    private long lineOfFirstZero;

    private LibsvmReader(Lines lines) {
        this.lines = lines;
    }

    /**
     * Reads every example, with as many features as the largest index needs.
     *
     * @throws InvalidInputException naming the file and line at fault
     */
    public static Examples read(TextFile file, Consumer<String> warnings) {
        try (Lines lines = file.lines()) {
            LibsvmReader reader = new LibsvmReader(lines);
            for (String line = lines.next(); line != null; line = lines.next()) {
                int comment = line.indexOf('#');
                reader.addExample(comment < 0 ? line : line.substring(0, comment));
            }
            return reader.examples(file, warnings);
        }
    }

    private void addExample(String line) {
        int from = skip(line, 0, true);
        if (from == line.length()) {
            return;
        }
        int to = skip(line, from, false);
        labels.add(label(line.substring(from, to)));
        int first = entries;
        lines.file().reserve(Heap.PER_NAME);
        for (from = skip(line, to, true); from < line.length(); from = skip(line, to, true)) {
            to = skip(line, from, false);
            if (!line.regionMatches(true, from, QUERY, 0, QUERY.length())) {
                addFeature(line, from, to);
            }
        }
        sortFrom(first);
        starts.add(entries);
    }

    private double label(String word) {
        double label = Numbers.parse(word);
        if (Double.isFinite(label)) {
            return label;
        }
        if (word.contains(":")) {
            throw lines.error("the line starts with " + Excerpt.quote(word) + ", and not with a label");
        }
        throw lines.error("the label " + Excerpt.quote(word) + " is not a finite number"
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
        append((int) index, value);
    }

    private void append(int index, double value) {
        lines.file().reserve(Heap.PER_ENTRY);
        if (entries == indices.length) {
            int capacity = Math.addExact(entries, entries / 2);
            indices = Arrays.copyOf(indices, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        indices[entries] = index;
        values[entries++] = value;
        if (index > largest) {
            largest = index;
            lineOfLargest = lines.number();
        }
        if (index == 0 && lineOfFirstZero == 0) {
            lineOfFirstZero = lines.number();
        }
    }

    /** Puts the last example's entries in rising order of index, and refuses a repeat. */
    private void sortFrom(int first) {
        int rising = first + 1;
        while (rising < entries && indices[rising - 1] < indices[rising]) {
            rising++;
        }
        if (rising >= entries) {
            return;
        }
        double[] unsorted = Arrays.copyOfRange(values, first, entries);
        long[] keys = new long[unsorted.length];
        Arrays.setAll(keys, k -> (long) indices[first + k] << Integer.SIZE | k);
        Arrays.sort(keys);
        for (int k = 0; k < keys.length; k++) {
            indices[first + k] = (int) (keys[k] >> Integer.SIZE);
            values[first + k] = unsorted[(int) keys[k]];
            if (k > 0 && indices[first + k] == indices[first + k - 1]) {
                throw lines.error("index " + indices[first + k] + " is given twice");
            }
        }
    }

    private Examples examples(TextFile file, Consumer<String> warnings) {
        double[] all = labels.build().toArray();
        if (all.length == 0) {
            throw file.error("there are no examples; a line should read 'label index:value ...'");
        }
        int base = lineOfFirstZero > 0 ? 0 : 1;
        if (base == 0) {
            warnings.accept(file.at(lineOfFirstZero) + "there is an index 0, so features are counted from 0");
        }
        int width = Math.max(0, largest + 1 - base);
        Heap.require((long) PER_FEATURE * width, file.at(lineOfLargest) + "index " + largest, "renumber the features");
        int[] rows = new int[entries];
        Arrays.setAll(rows, k -> indices[k] - base);
        SparseMatrix points = SparseMatrix.fromColumns(
                width, all.length, starts.build().toArray(), rows, Arrays.copyOf(values, entries));
        return new Examples(all, points, base);
    }

    private InvalidInputException fault(String line, int from, int to, String reason) {
        return lines.error(Excerpt.quote(line.substring(from, to)) + " " + reason);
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
