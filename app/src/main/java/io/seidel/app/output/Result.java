package io.seidel.app.output;

import io.seidel.solve.Solution;
import io.seidel.spi.ProblemSeries.Plot;
import java.util.List;
import java.util.Map;

/**
 * One solved problem, with all that is reported of it.
 *
 * @param details what the problem's plugin adds
 * @param warnings from reading and from solving
 * @param plots the charts that the plugin asks for across the source's problems
 */
public record Result(
        Place place, Solution solution, Map<String, Object> details, List<String> warnings, List<Plot> plots) {}
