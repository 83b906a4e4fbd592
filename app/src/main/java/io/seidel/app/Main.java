package io.seidel.app;

import io.seidel.app.command.SeidelCommand;
import io.seidel.app.console.Console;
import io.seidel.app.console.Interrupts;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Connects the commands to the process's streams, signals and exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        VectorModule.loadIfAllowed();
        boolean terminal = Boolean.getBoolean("seidel.terminal");
        // System.out would hide a failed write.
        Console console = new Console(
                new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), terminal);
        if (terminal) {
            // For a Ctrl-C that ends the process.
            Runtime.getRuntime().addShutdownHook(new Thread(console::endStatus));
        }
        System.exit(SeidelCommand.run(console, Interrupts.ofProcess(), args));
    }
}
