package io.seidel.fuzz;

import java.io.IOException;
import java.nio.file.Path;

/** The entry points that Jazzer calls by name. {@code app/src/test/fuzz/run} starts it. */
public final class Fuzzer {
    private static String target;
    private static FuzzTargets targets;

    private Fuzzer() {}

    /** Takes the target's name, and a folder for scratch files. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = arguments[0];
        targets = new FuzzTargets(Path.of(arguments[1]));
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        targets.runOne(target, data);
    }
}
