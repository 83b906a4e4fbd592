package io.seidel.problems;

import io.seidel.internal.kernel.KernelLoader;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import io.seidel.plugin.Options;
import io.seidel.spi.ProblemPlugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A request on one thread that collects its warnings. */
public record TestRequest(Path file, Options options, List<String> warnings) implements ProblemPlugin.Request {
    public TestRequest(Path file, Options options) {
        this(file, options, new ArrayList<>());
    }

    /** For a generator. */
    public TestRequest(Options options) {
        this(Path.of(""), options);
    }

    @Override
    public Kernels kernels() {
        return KernelLoader.scalar();
    }

    @Override
    public Workers workers() {
        return Workers.serial();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
