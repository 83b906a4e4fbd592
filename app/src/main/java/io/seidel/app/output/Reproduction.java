package io.seidel.app.output;

import io.seidel.app.reproduce.Experiment;
import io.seidel.app.reproduce.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An experiment's rows, for a person or as JSON. */
public final class Reproduction {
    private Reproduction() {}

    /** A table, with the remarks as numbered notes below it. */
    public static String text(Experiment experiment, List<Row> rows) {
        List<String> remarks = rows.stream()
                .map(Row::remark)
                .filter(remark -> !remark.isEmpty())
                .distinct()
                .toList();
        Columns table = new Columns().add("printed", "ours", "quantity", "setting");
        for (Row row : rows) {
            String mark = row.remark().isEmpty() ? "" : " [" + (remarks.indexOf(row.remark()) + 1) + "]";
            table.add(row.printed().isEmpty() ? "-" : row.printed(), ours(row) + mark, row.quantity(), row.setting());
        }
        StringBuilder text = new StringBuilder(experiment.name() + ": " + experiment.title() + "\n" + table.text(2));
        for (int k = 0; k < remarks.size(); k++) {
            text.append("  [").append(k + 1).append("] ").append(remarks.get(k)).append('\n');
        }
        return text.append('\n').toString();
    }

    /** One line for each row. */
    public static String json(Experiment experiment, List<Row> rows) {
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("experiment", experiment.name());
            fields.put("setting", row.setting());
            fields.put("quantity", row.quantity());
            fields.put("printed", row.printed().isEmpty() ? null : row.printed());
            fields.put("ours", row.ours());
            fields.put("remark", row.remark().isEmpty() ? null : row.remark());
            text.append(JsonLine.of(fields));
        }
        return text.toString();
    }

    private static String ours(Row row) {
        Object value = row.ours();
        if (value instanceof Double) {
            return String.format(Locale.ROOT, "%." + row.decimals() + "f", value);
        }
        return value == null ? "not run" : value.toString();
    }
}
