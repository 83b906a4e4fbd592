package io.seidel.problems.dataset;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.problems.memory.Heap;
import io.seidel.problems.text.Excerpt;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Examples to learn from.
 *
 * @param points a column for each example and a row for each feature
 * @param firstIndex LIBSVM's index of the first feature: 0 or 1
 * @param header the names that a table gave its columns
 * @param targets a number for each example; with words, its place among them
 * @param words the distinct targets in order, if they are not numbers
 */
public record Dataset(
        Path file, SparseMatrix points, int firstIndex, Optional<Header> header, double[] targets, List<String> words) {
    /** The bytes of a variable with its name, and of its place in a solution's details. */
    private static final long PER_COEFFICIENT = 2 * Heap.PER_NAME;

    /** The names of the features' columns, in order, and of the target's. */
    public record Header(List<String> features, String target) {}

    public int count() {
        return targets.length;
    }

    public int features() {
        return points.rows();
    }

    /** The column's name, or else the feature's index. */
    public String featureName(int feature) {
        return header.isPresent() ? header.get().features().get(feature) : Integer.toString(firstIndex + feature);
    }

    /** A value for each feature, by its name and in its order. */
    public Map<String, Double> byFeature(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int feature = 0; feature < values.length; feature++) {
            named.put(featureName(feature), values[feature]);
        }
        return named;
    }

    /** Refuses a model with a named coefficient for each feature, used or not, if that cannot fit in the heap. */
    public void requireRoomForCoefficients() {
        Heap.require(
                PER_COEFFICIENT * features(),
                file + ": a coefficient for each of " + features() + " features",
                "number the features without gaps");
    }

    /** Refuses numbers so large that sums of their products would overflow. */
    public void requireFiniteSquares() {
        double sum = Vectors.dot(targets, targets);
        for (int k = 0; k < points.entries(); k++) {
            sum += points.value(k) * points.value(k);
        }
        if (sum > Double.MAX_VALUE / 4) {
            throw error("the numbers are too large to square; rescale them");
        }
    }

    /** A target as text. Equal numbers give equal text, however the file wrote them. */
    public String label(double target) {
        return words.isEmpty()
                ? BigDecimal.valueOf(target).stripTrailingZeros().toPlainString()
                : words.get((int) target);
    }

    /** The same for a message. */
    public String quoted(double target) {
        return Excerpt.quote(label(target));
    }

    /** A fault of the file as a whole. */
    public InvalidInputException error(String message) {
        return new InvalidInputException(file + ": " + message);
    }
}
