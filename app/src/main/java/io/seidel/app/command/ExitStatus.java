package io.seidel.app.command;

import io.seidel.solve.Status;

/** What the process tells its caller. Of several outcomes, the largest number stands. */
final class ExitStatus {
    static final int SUCCESS = 0;
    static final int NOT_SOLVED = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    private ExitStatus() {}

    static int of(Status status) {
        return status == Status.SOLVED || status == Status.FEASIBLE ? SUCCESS : NOT_SOLVED;
    }
}
