package io.seidel.app.command;

import io.seidel.Seidel;
import io.seidel.app.console.Console;
import io.seidel.app.console.Interrupts;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a command works with. The solver is made on first use, so that help and usage errors do not wait for it. */
final class Workbench implements AutoCloseable {
    private final Console console;
    private final Interrupts interrupts;
    private final Supplier<Seidel> factory;
    private @Nullable Seidel seidel;

    Workbench(Console console, Interrupts interrupts, Supplier<Seidel> factory) {
        this.console = console;
        this.interrupts = interrupts;
        this.factory = factory;
    }

    Console console() {
        return console;
    }

    Interrupts interrupts() {
        return interrupts;
    }

    Seidel seidel() {
        if (seidel == null) {
            seidel = factory.get();
        }
        return seidel;
    }

    @Override
    public void close() {
        console.clearStatus();
        if (seidel != null) {
            seidel.close();
        }
    }
}
