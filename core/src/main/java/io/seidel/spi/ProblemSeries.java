package io.seidel.spi;

import io.seidel.model.Problem;
import io.seidel.solve.Solution;
import java.util.List;
import java.util.Map;

/** One problem, or related ones of the same size, such as a frontier, each of which starts from the last solution. */
public interface ProblemSeries {
    /** A single problem with nothing to add to its solution. */
    static ProblemSeries of(Problem problem) {
        return index -> problem;
    }

    /** How many problems there are. */
    default int size() {
        return 1;
    }

    Problem problem(int index);

    /**
     * The solution in the user's terms. Values are strings, numbers, booleans, and lists or string-keyed maps of
     * these. A map of numbers, such as weights by name, is shown by its largest entries and fills a table's rows.
     */
    default Map<String, Object> details(int index, Solution solution) {
        return Map.of();
    }

    /** The charts that show the series as a whole. */
    default List<Plot> plots() {
        return List.of();
    }

    /**
     * One of the {@link #details} against another, with a point for each problem.
     *
     * @param x the key of a number
     * @param y the key of a number, or of a map of numbers, which gives a line for each name
     * @param logarithmicX whether equal ratios of x are equally far apart
     */
    record Plot(String title, String x, String y, boolean logarithmicX) {}
}
