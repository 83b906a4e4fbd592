package io.seidel.problems.svm;

import io.seidel.error.InvalidInputException;
import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.ValueType;
import io.seidel.problems.dataset.Dataset;
import io.seidel.problems.dataset.DatasetReader;
import io.seidel.problems.memory.Heap;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The dual of the two-class support vector machine, LIBSVM's C-SVC. {@code docs/svm.md} describes it. */
public final class SvmPlugin implements ProblemPlugin {
    private static final ValueType<String> FILE = ValueType.text().where("a file's name", SvmPlugin::isPath);

    static final Option<String> KERNEL =
            Option.of("kernel", ValueType.choice("rbf", "linear"), "rbf", "The kernel function.");
    static final Option<Double> C = Option.of("c", ValueType.positive(), "1", "The cost of a margin's violation.");
    static final Option<Optional<Double>> GAMMA =
            Option.optional("gamma", ValueType.positive(), "γ of the rbf kernel. By default 1 / features.");
    static final Option<Optional<String>> TEST = Option.optional("test", FILE, "Examples to measure accuracy on.");
    static final Option<Double> CACHE = Option.of(
            "cache",
            ValueType.nonNegative(),
            "512",
            "The most MB of kernel columns to keep, up to a quarter of the heap.");
    static final Option<Optional<String>> MODEL =
            Option.optional("model", FILE, "Where to save the solved model, in LIBSVM's format.");

    /** For {@link java.util.ServiceLoader}. */
    public SvmPlugin() {}

    @Override
    public String name() {
        return "svm";
    }

    @Override
    public String summary() {
        return "A two-class support vector machine on the examples of a LIBSVM or CSV file.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(KERNEL, C, GAMMA, DatasetReader.TARGET, TEST, CACHE, MODEL);
    }

    @Override
    public Input input() {
        return Input.FILE;
    }

    @Override
    public ProblemSeries load(Request request) throws IOException {
        Options options = request.options();
        DatasetReader reader = DatasetReader.forClassification(request);
        Dataset training = reader.training();
        Optional<Dataset> test = options.get(TEST).map(name -> reader.test(Path.of(name), training));
        Optional<Path> model = options.get(MODEL).map(Path::of);
        if (model.isPresent() && Files.exists(model.get())) {
            for (Dataset data : List.of(training, test.orElse(training))) {
                if (Files.isSameFile(model.get(), data.file())) {
                    throw new InvalidInputException(model.get() + ": the model would overwrite these examples");
                }
            }
        }
        return new SvmDual(training, kernel(request, training), options.get(C), test, model, request.kernels());
    }

    private static SvmKernel kernel(Request request, Dataset training) {
        Options options = request.options();
        if (options.get(KERNEL).equals("linear")) {
            options.get(GAMMA).ifPresent(gamma -> request.warn("gamma has no effect on the linear kernel"));
            training.requireFiniteSquares();
            training.requireRoomForCoefficients();
            return new SvmKernel.Linear();
        }
        double bytes = Math.min(options.get(CACHE) * (1 << 20), Heap.size() / 4.0);
        return new SvmKernel.Rbf(options.get(GAMMA).orElse(1.0 / training.features()), (long) bytes);
    }

    private static boolean isPath(String name) {
        try {
            return !Path.of(name).toString().isEmpty();
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
