package io.seidel.app.reproduce;

import io.seidel.solve.Solution;
import io.seidel.solve.Status;

/** Rows about how long a solve took. */
final class Counts {
    private Counts() {}

    /** The number of iterations; for a solve that did not finish, with how it ended. */
    static Row iterations(String setting, String printed, Solution solution) {
        Row row = new Row(setting, "iterations", printed, solution.iterations());
        return solution.status() == Status.SOLVED
                ? row
                : row.withRemark(
                        "Not solved: the status is " + solution.status().label() + ".");
    }
}
