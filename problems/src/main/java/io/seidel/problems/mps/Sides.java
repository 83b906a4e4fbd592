package io.seidel.problems.mps;

/** The interval that a row stands for. Reader and writer share this arithmetic, so they round alike. */
record Sides(double lower, double upper) {
    /** A bound, right-hand side or range of this size or more is infinite. */
    static final double INFINITE = 1e20;

    static double widened(double value) {
        return Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value;
    }

    /** For a row of type E, G or L. The range is NaN if there is none. */
    static Sides of(char type, double rhs, double range) {
        double b = widened(rhs);
        if (type == 'E' && Double.isNaN(range)) {
            return new Sides(b, b);
        }
        boolean open = !(Math.abs(range) < INFINITE);
        if (type == 'G' || (type == 'E' && range >= 0)) {
            return new Sides(b, open ? Double.POSITIVE_INFINITY : widened(b + Math.abs(range)));
        }
        return new Sides(open ? Double.NEGATIVE_INFINITY : widened(b - Math.abs(range)), b);
    }

    /** Whether no finite number lies between the sides. */
    boolean isEmpty() {
        return lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
    }

    @Override
    public String toString() {
        return "[" + lower + ", " + upper + "]";
    }
}
