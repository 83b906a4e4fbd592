package io.seidel.problems.mps;

import io.seidel.problems.modelfile.Sides;

/** How a row is written: its type, right-hand side and range, which is NaN if there is none. */
record RowForm(char type, double rhs, double range) {
    /** The form that reads back as these sides, or if none does, one that is off by a rounding error. */
    static RowForm of(Sides sides) {
        double lower = sides.lower();
        double upper = sides.upper();
        // A row of type N would be dropped, so a free row is an L row with an infinite side.
        if (lower == Double.NEGATIVE_INFINITY) {
            return new RowForm('L', upper, Double.NaN);
        }
        if (upper == Double.POSITIVE_INFINITY) {
            return new RowForm('G', lower, Double.NaN);
        }
        if (Double.compare(lower, upper) == 0) {
            return new RowForm('E', lower, Double.NaN);
        }
        // The ranges that work form an interval round the true width, so if there is one, it is among these.
        double width = upper - lower;
        for (double range : new double[] {width, Math.nextUp(width), Math.nextDown(width)}) {
            for (RowForm form : new RowForm[] {new RowForm('G', lower, range), new RowForm('L', upper, range)}) {
                if (form.sides().equals(sides)) {
                    return form;
                }
            }
        }
        return Math.abs(lower) <= Math.abs(upper) ? new RowForm('G', lower, width) : new RowForm('L', upper, width);
    }

    Sides sides() {
        return RowSides.of(type, rhs, range);
    }
}
