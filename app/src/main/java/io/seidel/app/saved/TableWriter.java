package io.seidel.app.saved;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.seidel.app.console.SafeText;
import io.seidel.app.output.Result;
import io.seidel.model.Problem;
import io.seidel.solve.Solution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Writes the variables and constraints as CSV, for a spreadsheet. */
public final class TableWriter implements ResultWriter {
    /** Where a cell may begin: a spreadsheet in a locale with decimal commas splits at semicolons instead. */
    private static final Pattern BEFORE_FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[=+@-])");

    private final List<List<String>> records = new ArrayList<>();

    @Override
    public void add(Result result) {
        Solution solution = result.solution();
        Problem problem = solution.problem();
        double[] x = solution.x();
        double[] ax = new double[problem.rows()];
        problem.matrix().multiply(x, ax);
        add(result, "variable", problem::variableName, x, solution.z());
        add(result, "constraint", problem::rowName, ax, solution.y());
    }

    private void add(Result result, String kind, IntFunction<String> name, double[] values, double[] multipliers) {
        String problem = text(result.place().label());
        String status = result.solution().status().label();
        // With a certificate, the last iterate would only pass for a solution.
        boolean hasPoint = result.solution().certificate().isEmpty();
        for (int i = 0; i < values.length; i++) {
            String value = hasPoint ? number(values[i]) : "";
            String multiplier = hasPoint ? number(multipliers[i]) : "";
            records.add(List.of(problem, status, kind, text(name.apply(i)), value, multiplier));
        }
    }

    @Override
    public boolean isEmpty() {
        return records.isEmpty();
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord("problem", "status", "kind", "name", "value", "multiplier");
            records.forEach(csv::writeRecord);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Quotes do not keep a spreadsheet from running a formula; an apostrophe before it does. */
    private static String text(String name) {
        return BEFORE_FORMULA.matcher(SafeText.line(name)).replaceAll("$1'");
    }

    private static String number(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }
}
