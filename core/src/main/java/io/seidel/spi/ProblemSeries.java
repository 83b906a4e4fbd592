package io.seidel.spi;

import io.seidel.model.Problem;
import io.seidel.solve.Solution;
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
     * these.
     */
    default Map<String, Object> details(int index, Solution solution) {
        return Map.of();
    }
}
