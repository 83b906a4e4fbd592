package io.seidel.problems.papers;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.plugin.Option;
import io.seidel.plugin.ValueType;
import io.seidel.problems.libsvm.Examples;
import io.seidel.problems.libsvm.LibsvmReader;
import io.seidel.problems.memory.DenseSquare;
import io.seidel.problems.text.TextFile;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;
import java.util.List;
import java.util.Random;

/**
 * Cipolla and Gondzio's Problem 1: minimise ½xᵀHx + gᵀx subject to Σxᵢ = 1, where Hᵢⱼ = exp(−‖pᵢ − pⱼ‖/h²) for the
 * examples p of a LIBSVM file. The distance is not squared. g is standard normal, and the labels play no part.
 */
public final class KernelPlugin implements ProblemPlugin {
    static final Option<Double> WIDTH = Option.of("h", ValueType.positive(), "0.5", "The width of the kernel.");

    /** For {@link java.util.ServiceLoader}. */
    public KernelPlugin() {}

    @Override
    public String name() {
        return "kernel";
    }

    @Override
    public String summary() {
        return "Cipolla and Gondzio's kernel problem on the examples of a LIBSVM file.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WIDTH, Seeds.OPTION);
    }

    @Override
    public Input input() {
        return Input.FILE;
    }

    @Override
    public ProblemSeries load(Request request) {
        Examples examples;
        try (TextFile file = new TextFile(request.file(), request.workers()::checkpoint)) {
            examples = LibsvmReader.read(file, request::warn);
        }
        int n = examples.count();
        double width = request.options().get(WIDTH);
        double[] h = DenseSquare.allocate(n, 0, request.file() + ": a kernel of " + n + " examples", "use fewer");
        for (int j = 0; j < n; j++) {
            request.workers().checkpoint();
            for (int i = j; i < n; i++) {
                h[i + j * n] = StrictMath.exp(-Math.sqrt(examples.squaredDistance(i, j)) / width / width);
                h[j + i * n] = h[i + j * n];
            }
        }
        Random random = Seeds.stream(request.options().get(Seeds.OPTION));
        return ProblemSeries.of(Equations.of(SparseMatrix.fromRows(Vectors.filled(n, 1)), new double[] {1}, 1)
                .name("kernel-" + n)
                .hessian(Hessian.denseInPlace(n, h))
                .knownConvex()
                .linear(Seeds.draw(n, random::nextGaussian))
                .build());
    }
}
