package io.seidel.problems.mps;

/** What the file has said so far about one variable. */
final class Column {
    final int index;
    final String name;
    /** The line that declared the column, or later gave it a bound. */
    long line;

    boolean integer;
    /** NaN until a bound gives it. */
    double lower = Double.NaN;
    /** NaN until a bound gives it. */
    double upper = Double.NaN;

    Column(int index, String name, long line) {
        this.index = index;
        this.name = name;
        this.line = line;
    }
}
