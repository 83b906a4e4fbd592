package io.seidel.problems.modelfile;

/** The interval that a row or a variable lies in. */
public record Sides(double lower, double upper) {
    /** A bound, right-hand side or range of this size or more is infinite. */
    public static final double INFINITE = 1e20;

    public static double widened(double value) {
        return Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value;
    }

    /** Whether no finite number lies between the sides. */
    public boolean isEmpty() {
        return lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
    }

    @Override
    public String toString() {
        return "[" + lower + ", " + upper + "]";
    }
}
