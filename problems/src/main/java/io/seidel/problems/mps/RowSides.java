package io.seidel.problems.mps;

import static io.seidel.problems.modelfile.Sides.INFINITE;
import static io.seidel.problems.modelfile.Sides.widened;

import io.seidel.problems.modelfile.Sides;

/** The interval that a row stands for. Reader and writer share this arithmetic, so they round alike. */
final class RowSides {
    private RowSides() {}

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
}
