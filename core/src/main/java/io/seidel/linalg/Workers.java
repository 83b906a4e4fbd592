package io.seidel.linalg;

import java.util.function.Supplier;

/** The threads of one solve, and its stop signal. A part gets them from its context. */
public interface Workers {
    /** Runs everything on the calling thread and never stops it. */
    static Workers serial() {
        return new Workers() {
            @Override
            public int count() {
                return 1;
            }

            @Override
            public void run(int tasks, Task task) {
                for (int index = 0; index < tasks; index++) {
                    task.run(index, 0);
                }
            }

            @Override
            public void checkpoint() {}
        };
    }

    /** How many threads {@link #run} uses at most, the caller's included. */
    int count();

    /**
     * Runs tasks 0 to {@code tasks - 1}, started in that order, and returns when all have ended. The first exception
     * is rethrown. Which worker gets which task varies, so results must not depend on it. A task must not call this
     * method again.
     */
    void run(int tasks, Task task);

    /**
     * Throws an unchecked exception, which must not be caught, once the solve is cancelled or out of time. Long work
     * calls it every few milliseconds, from any thread. It costs about as much as reading the clock.
     */
    void checkpoint();

    /**
     * Runs long work that has too few checkpoints, such as a call into a library, so that a stop need not wait for it.
     * The work may then go on unwatched for a while, so it must change nothing but its own result. This starts a
     * thread: keep it for work of many milliseconds.
     */
    default <T> T abandonable(Supplier<T> work) {
        return work.get();
    }

    /** One share of a parallel job. */
    @FunctionalInterface
    interface Task {
        /** Does share {@code index}. No two threads have the same {@code worker}, which is below {@link #count}. */
        void run(int index, int worker);
    }
}
