package io.seidel.app.command;

/** A command whose options have been filled in. */
interface Action {
    /** Does the work and returns the exit status. */
    int run(Workbench bench);
}
