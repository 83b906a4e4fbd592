package io.seidel.app.output;

import io.seidel.solve.Solution;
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
 */
public record Result(
        String source, int index, int count, Solution solution, Map<String, Object> details, List<String> warnings) {
    public Place place() {
        return new Place(source, index, count);
    }
}
