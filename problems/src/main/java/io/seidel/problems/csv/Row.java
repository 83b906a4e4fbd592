package io.seidel.problems.csv;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trimmed cells of one record. They share one string, since a string for each takes five times the memory. */
final class Row {
    private final long line;
    private final String joined;
    private final int[] ends;

    Row(long line, List<String> fields) {
        this.line = line;
        List<String> cells = fields.stream().map(Row::trim).toList();
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        ends = new int[width];
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < width; column++) {
            ends[column] = text.append(cells.get(column)).length();
        }
        joined = text.toString();
    }

    long line() {
        return line;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        return ends.length;
    }

    /** The number of characters in all cells. */
    int length() {
        return joined.length();
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < ends.length ? joined.substring(column == 0 ? 0 : ends[column - 1], ends[column]) : "";
    }

    Stream<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell);
    }

    /** Sets the bit of each cell that is not empty. */
    void markFilled(BitSet columns) {
        for (int column = 0; column < ends.length; column++) {
            if (ends[column] > (column == 0 ? 0 : ends[column - 1])) {
                columns.set(column);
            }
        }
    }

    boolean spansLines() {
        return joined.indexOf('\n') >= 0;
    }

    private static String trim(String cell) {
        return cell.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    }
}
