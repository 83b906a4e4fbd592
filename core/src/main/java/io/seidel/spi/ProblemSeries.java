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

    /** The problem at this place, counted from 0. */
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
    final class Output {
        private final Path path;
        private final Content content;

        private Output(Path path, Content content) {
            this.path = path;
            this.content = content;
        }

        /** Asks for this content at this path. */
        public static Output of(Path path, Content content) {
            return new Output(path, content);
        }

        /** Where the file goes. */
        public Path path() {
            return path;
        }

        /** What writes it. */
        public Content content() {
            return content;
        }

        /** What goes into the file. */
        @FunctionalInterface
        public interface Content {
            /** Writes the whole text, and leaves the writer open. */
            void write(Solution solution, Writer out) throws IOException;
        }
    }

    /** One of the {@link #details} against another, with a point for each problem. Immutable. */
    final class Plot {
        private final String title;
        private final String x;
        private final String y;
        private final boolean logarithmicX;

        private Plot(String title, String x, String y, boolean logarithmicX) {
            this.title = title;
            this.x = x;
            this.y = y;
            this.logarithmicX = logarithmicX;
        }

        /** A chart with linear axes, of the details with these keys. */
        public static Plot of(String title, String x, String y) {
            return new Plot(title, x, y, false);
        }

        /** A copy in which equal ratios of x are equally far apart. */
        public Plot withLogarithmicX() {
            return new Plot(title, x, y, true);
        }

        /** The heading of the chart. */
        public String title() {
            return title;
        }

        /** The key of a number. */
        public String x() {
            return x;
        }

        /** The key of a number, or of a map of numbers, which gives a line for each name. */
        public String y() {
            return y;
        }

        /** Whether the horizontal axis is logarithmic. */
        public boolean logarithmicX() {
            return logarithmicX;
        }
    }
}
