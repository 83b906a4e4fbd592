package io.seidel.app.report;

import io.seidel.app.output.Result;
import io.seidel.app.output.Row;
import io.seidel.spi.ProblemSeries.Plot;
import java.util.List;
import java.util.Map;

/** What a report keeps of one run. It holds neither the problem nor the vectors, so many fit in memory. */
public record Run(Row row, History history, Map<String, Object> details, List<String> warnings, List<Plot> plots) {
    public static Run of(String requested, Result result, History history) {
        // With a certificate, details of the last iterate would only pass for a solution.
        boolean hasPoint = result.solution().certificate().isEmpty();
        return new Run(
                Row.of(requested, result),
                history,
                hasPoint ? result.details() : Map.of(),
                result.warnings(),
                result.plots());
    }

    /** A run that gave no result. */
    public static Run of(Row row) {
        return new Run(row, new History(), Map.of(), List.of(), List.of());
    }
}
