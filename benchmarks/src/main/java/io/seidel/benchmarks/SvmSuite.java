package io.seidel.benchmarks;

import io.seidel.ProblemSource;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import libsvm.svm;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/** An RBF support vector machine on a9a, or on generated examples, beside LIBSVM's Java library with the same cache. */
final class SvmSuite implements Suite {
    private static final int CACHE_MB = 400;
    private static final double GAMMA = 0.05;
    private static final Pattern OBJECTIVE = Pattern.compile("obj = ([^,]+),");

    @Override
    public void run(Setup setup) throws IOException {
        String text = setup.data().isPresent() ? a9a(setup.data().get()) : Generated.examples(setup.size(10_000));
        String sample = text.lines().limit(2500).collect(Collectors.joining("\n", "", "\n"));
        libsvm(parse(sample));
        seidel(setup, sample, 1e-3);

        svm_problem examples = parse(text);
        double[] objective = new double[1];
        double theirs = Timing.once(() -> objective[0] = libsvm(examples));
        Suite.print("LIBSVM on %d examples: %.1f s, objective %.3f", examples.l, theirs, objective[0]);
        for (double tolerance : new double[] {1e-3, 1e-8}) {
            Solution ours = seidel(setup, text, tolerance);
            if (Math.abs(ours.objective() / objective[0] - 1) > 1e-3) {
                throw new IllegalStateException("the objectives differ: " + ours);
            }
            Suite.print(
                    "Seidel to %.0e: %.1f s, objective %.3f, %.1fx faster",
                    tolerance, ours.seconds(), ours.objective(), theirs / ours.seconds());
        }
    }

    private static Solution seidel(Setup setup, String text, double tolerance) throws IOException {
        return setup.solve(
                problem(setup, text), Settings.defaults().withEpsAbs(tolerance).withEpsRel(tolerance));
    }

    static Problem problem(Setup setup, String text) throws IOException {
        Path file = Files.writeString(Files.createTempFile("examples", ".libsvm"), text);
        try {
            return setup.seidel()
                    .load(ProblemSource.file(file, "svm").with("gamma", GAMMA).with("cache", CACHE_MB));
        } finally {
            Files.delete(file);
        }
    }

    /** Trains at LIBSVM's default tolerance, and returns the objective that it logs. */
    private static double libsvm(svm_problem examples) {
        svm_parameter parameters = new svm_parameter();
        parameters.svm_type = svm_parameter.C_SVC;
        parameters.kernel_type = svm_parameter.RBF;
        parameters.gamma = GAMMA;
        parameters.C = 1;
        parameters.eps = 1e-3;
        parameters.shrinking = 1;
        parameters.cache_size = CACHE_MB;
        StringBuilder log = new StringBuilder();
        svm.svm_set_print_string_function(log::append);
        svm.svm_train(examples, parameters);
        return Double.parseDouble(
                OBJECTIVE.matcher(log).results().findFirst().orElseThrow().group(1));
    }

    private static svm_problem parse(String text) {
        List<String[]> lines =
                text.lines().map(line -> line.strip().split("[ :]+")).toList();
        svm_problem examples = new svm_problem();
        examples.l = lines.size();
        examples.y = lines.stream()
                .mapToDouble(fields -> Double.parseDouble(fields[0]))
                .toArray();
        examples.x = lines.stream().map(SvmSuite::nodes).toArray(svm_node[][]::new);
        return examples;
    }

    private static svm_node[] nodes(String[] fields) {
        svm_node[] nodes = new svm_node[fields.length / 2];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = new svm_node();
            nodes[k].index = Integer.parseInt(fields[2 * k + 1]);
            nodes[k].value = Double.parseDouble(fields[2 * k + 2]);
        }
        return nodes;
    }

    private static String a9a(Path data) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(data.resolve("libsvm/a9a-train.libsvm.gz")))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
