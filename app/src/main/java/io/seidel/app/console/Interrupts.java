package io.seidel.app.console;

import java.util.function.Supplier;

/** Where Ctrl-C comes from. */
public interface Interrupts {
    /** The interrupt signal of this process. */
    static Interrupts ofProcess() {
        return new InterruptSignal();
    }

    /** Does the work. Meanwhile the first Ctrl-C runs the action, on any thread, instead of ending the process. */
    <T> T during(Supplier<T> work, Runnable action);
}
