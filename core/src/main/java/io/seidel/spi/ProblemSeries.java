package io.seidel.spi;

import io.seidel.model.Problem;
import io.seidel.solve.Solution;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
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

    /** The files that the options ask for, such as a trained model. The caller writes them once a problem is solved. */
    default List<Output> outputs() {
        return List.of();
    }

    /** A text file that is made from a solution. */
    record Output(Path path, Content content) {
        /** What goes into the file. */
        @FunctionalInterface
        public interface Content {
            void write(Solution solution, Writer out) throws IOException;
        }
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
