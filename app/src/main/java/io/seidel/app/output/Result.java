package io.seidel.app.output;

import io.seidel.solve.Solution;
import io.seidel.spi.ProblemSeries.Plot;
import java.util.List;
import java.util.Map;

/**
 * One solved problem, with all that is reported of it.
 *
 * @param source the name of its file or generator
 * @param index its place among the source's problems, from 0
 * @param count how many problems the source has
 * @param details what the problem's plugin adds
 * @param warnings from reading and from solving
 * @param plots the charts that the plugin asks for across the source's problems
 */
public record Result(
        String source,
        int index,
        int count,
        Solution solution,
        Map<String, Object> details,
        List<String> warnings,
        List<Plot> plots) {
    public Place place() {
        return new Place(source, index, count);
    }
}
