package io.seidel.problems.modelfile;

import static io.seidel.problems.text.Excerpt.quote;

import io.seidel.model.Problem;
import io.seidel.plugin.Option;
import io.seidel.plugin.ValueType;
import io.seidel.problems.text.TextFile;
import java.util.List;
import java.util.function.Function;

/** The values that a file's variables may take. An integer within [0, 1] is binary, and any other is refused. */
public record Domains(TextFile file, boolean relax) {
    public static final Option<Boolean> RELAX =
            Option.of("relax", ValueType.flag(), "false", "Treat integer and binary columns as continuous.");

    /**
     * Sets the bounds and, unless relaxed, the binary variables.
     *
     * @param bounds fills in the format's defaults
     */
    public void applyTo(Problem.Builder problem, List<Column> all, Function<Column, Sides> bounds) {
        double[] lower = new double[all.size()];
        double[] upper = new double[all.size()];
        for (Column column : all) {
            Sides sides = bounds.apply(column);
            if (sides.isEmpty()) {
                throw file.error(column.line, "column " + quote(column.name) + " cannot lie in " + sides);
            }
            if (column.integer && !relax && (sides.lower() < 0 || sides.upper() > 1)) {
                throw file.error(
                        column.line,
                        "column " + quote(column.name) + " is an integer in " + sides + ", but the only integers"
                                + " supported are binary; -p relax=true treats all as continuous");
            }
            lower[column.index] = sides.lower();
            upper[column.index] = sides.upper();
        }
        problem.bounds(lower, upper)
                .binaries(all.stream()
                        .filter(column -> column.integer && !relax)
                        .mapToInt(column -> column.index)
                        .toArray());
    }
}
