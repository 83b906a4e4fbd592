package io.seidel.app.output;

import io.seidel.app.console.SafeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text, lined up and safe for a terminal. */
final class Columns {
    /** One long name should not push every row aside. */
    private static final int WIDEST_PADDING = 40;

    private final List<List<String>> rows = new ArrayList<>();

    Columns add(String... cells) {
        rows.add(Arrays.stream(cells).map(SafeText::line).toList());
        return this;
    }

    String text(int indent) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], Math.min(row.get(i).length(), WIDEST_PADDING));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(" ".repeat(indent));
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i);
                line.append(cell).append(" ".repeat(2 + Math.max(0, widths[i] - cell.length())));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
