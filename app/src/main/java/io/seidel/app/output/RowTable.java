package io.seidel.app.output;

import io.seidel.app.console.SafeText;
import java.util.List;

/** The rows of one problem, lined up for a person. */
public final class RowTable {
    private RowTable() {}

    public static String of(List<Row> rows) {
        Columns table = new Columns().add(Row.HEADINGS.toArray(String[]::new));
        StringBuilder reasons = new StringBuilder();
        for (Row row : rows) {
            table.add(row.cells().toArray(String[]::new));
            if (!row.message().isEmpty()) {
                reasons.append(SafeText.line("  " + row.requested() + ": " + row.message()))
                        .append('\n');
            }
        }
        return SafeText.line(rows.get(0).place().label()) + "\n" + table.text(2) + reasons;
    }
}
