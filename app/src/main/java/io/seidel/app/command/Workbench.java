package io.seidel.app.command;

import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.app.console.Console;
import io.seidel.app.console.Interrupts;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a command works with. The solver is made on first use, so that help and usage errors do not wait for it. */
final class Workbench implements AutoCloseable {
    private final Console console;
    private final Interrupts interrupts;
    private final Supplier<SeidelModule> factory;
    private @Nullable Seidel seidel;

    Workbench(Console console, Interrupts interrupts, Supplier<SeidelModule> factory) {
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

    /** Loads them at once, so that a fault is told once and not for each problem. */
    void loadPlugins(List<Path> folders) {
        if (!folders.isEmpty()) {
            SeidelModule module = factory.get();
            folders.forEach(module::addPluginFolder);
            seidel = Seidel.create(module);
            IdleJars.in(folders, seidel)
                    .forEach(jar -> console.warn(jar + " provides no plugin or method;"
                            + " a plugin is declared in META-INF/services or module-info,"
                            + " and its libraries go with it in a sub-folder"));
        }
    }

    Seidel seidel() {
        if (seidel == null) {
            seidel = Seidel.create(factory.get());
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
