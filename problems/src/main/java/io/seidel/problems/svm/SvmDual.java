package io.seidel.problems.svm;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.problems.dataset.Dataset;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import io.seidel.spi.ProblemSeries;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Minimise ½αᵀHα − Σαᵢ subject to sᵀα = 0 and 0 ≤ α ≤ C, where s holds the examples' signs. */
final class SvmDual implements ProblemSeries {
    private final Dataset training;
    private final Classes classes;
    private final double[] signs;
    private final SvmKernel kernel;
    private final Optional<TestSet> test;
    private final Optional<Path> model;
    private final Kernels kernels;
    private final Problem problem;

    private record TestSet(SparseMatrix points, double[] signs) {}

    SvmDual(
            Dataset training,
            SvmKernel kernel,
            double c,
            Optional<Dataset> test,
            Optional<Path> model,
            Kernels kernels) {
        this.training = training;
        this.kernel = kernel;
        this.model = model;
        this.kernels = kernels;
        classes = Classes.of(training);
        if (model.isPresent() && !classes.areIntegers()) {
            throw training.error("a LIBSVM model needs integers of up to nine digits as labels, not " + classes);
        }
        signs = classes.signs(training);
        this.test = test.map(data -> new TestSet(data.points(), classes.signs(data)));
        problem = Problem.builder(signs.length)
                .name("svm")
                .hessian(kernel.hessian(training.points(), signs, kernels))
                .knownConvex()
                .linear(Vectors.filled(signs.length, -1))
                .constraints(SparseMatrix.fromRows(signs), new double[1], new double[1])
                .rowNames(List.of("balance"))
                .bounds(0, c)
                .build();
    }

    @Override
    public Problem problem(int index) {
        return problem;
    }

    @Override
    public Map<String, Object> details(int index, Solution solution) {
        Classifier classifier = Classifier.of(solution, signs);
        Map<String, Object> details = new LinkedHashMap<>();
        test.ifPresent(set -> details.put("testAccuracy", accuracy(classifier, set)));
        if (problem.hessian().storage() != Hessian.Storage.ON_DEMAND) {
            details.put("trainAccuracy", accuracy(classifier, new TestSet(training.points(), signs)));
        } else if (solution.status() == Status.SOLVED) {
            // The margin sᵢf(pᵢ) is 1 + zᵢ, which spares a pass over the kernel.
            double[] z = solution.z();
            details.put("trainAccuracy", Arrays.stream(z).filter(v -> v > -1).count() / (double) z.length);
        }
        details.put("supportVectors", classifier.supportVectors());
        details.put("intercept", classifier.intercept());
        training.header().ifPresent(header -> details.put("target", header.target()));
        details.put("positiveLabel", classes.positive());
        if (kernel instanceof SvmKernel.Linear) {
            details.put(
                    "coefficients",
                    training.byFeature(SvmKernel.Linear.normal(training.points(), classifier.weights())));
        }
        return details;
    }

    @Override
    public List<Output> outputs() {
        Output.Content content =
                (solution, out) -> Classifier.of(solution, signs).write(out, training, classes, kernel);
        return model.stream().map(path -> Output.of(path, content)).toList();
    }

    /** As in LIBSVM, a point on the boundary gets the second label. */
    private double accuracy(Classifier classifier, TestSet set) {
        Kernels own = kernels.using(kernels.workers());
        double[] sums = kernel.sums(training.points(), classifier.weights(), set.points, own);
        long right = IntStream.range(0, sums.length)
                .filter(i -> (sums[i] + classifier.intercept() > 0) == (set.signs[i] > 0))
                .count();
        return (double) right / sums.length;
    }
}
