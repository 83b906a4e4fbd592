package io.seidel.spark.consensus;

import io.seidel.Pipeline;
import io.seidel.error.InvalidInputException;
import io.seidel.linalg.Kernels;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.spark.internal.LocalSeidel;
import io.seidel.spark.internal.Sums;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A part on its executor, with its solver. It holds nothing that cannot be made again from the part's input. */
final class WarmPart {
    /** α. ADMM converges for any value between 0 and 2, and mostly faster above 1. */
    private static final double RELAXATION = 1.6;

    private final String name;
    private final Subproblem posed;
    private final int[] shared;
    /** Without l1 weights on shared variables: the driver takes those over, so that v lands exactly on zero. */
    private final Problem problem;

    private final LocalSeidel local;
    private final Pipeline pipeline;
    private final Settings settings;
    private @Nullable ProximalSolver solver;

    WarmPart(String name, Subproblem posed, LocalSeidel local, Pipeline pipeline, Settings settings) {
        this.name = name;
        this.posed = posed;
        this.local = local;
        this.pipeline = pipeline;
        this.settings = settings;
        shared = posed.shared();
        Problem whole = ProximalSolver.requireSplittable(posed.problem(), local, pipeline);
        if (whole.terms().stream()
                .flatMapToInt(term -> Arrays.stream(term.variables()))
                .anyMatch(j -> j < shared.length)) {
            throw new InvalidInputException("a proximal term on shared variables belongs in the common problem");
        }
        double[] l1 = whole.l1();
        Arrays.fill(l1, 0, shared.length, 0);
        problem = whole.toBuilder().l1(l1).build();
    }

    String name() {
        return name;
    }

    Subproblem posed() {
        return posed;
    }

    /**
     * One round: x ← argmin f(x) + (ρ/2)‖x − (2v − s)‖², and the proposal s + α(x − v).
     *
     * @param before null in the first round
     */
    PartState step(@Nullable PartState before, Order order, Terms terms, Kernels kernels, Report.Builder report) {
        List<double[]> oldProposals = before == null ? List.of() : before.proposals();
        List<double[]> oldSteps = before == null ? List.of() : before.steps();
        double[] v = pick(order.shared());
        double[] weights = pick(terms.weights());
        double[] mixed = order.mix().apply(oldProposals, shared.length);
        double[] u = perShared(k -> order.rescaling() * (mixed[k] - v[k]));
        double[] curvature = perShared(k -> order.penalty() * weights[k]);

        Solution solution = solver(terms)
                .solve(curvature, perShared(k -> curvature[k] * (v[k] - u[k])), before == null ? null : before.point());
        report.addSolve(solution.iterations(), Trouble.of(Culprits.part(name), solution, terms.tolerance()));

        Point point = Point.of(solution);
        double[] step = perShared(k -> RELAXATION * (point.x()[k] - v[k]));
        double[] proposal = Sums.of(Sums.of(v, u), step);
        List<double[]> proposals = order.mix().trim(oldProposals);
        List<double[]> steps = order.mix().trim(oldSteps);
        proposals.add(proposal);
        steps.add(step);
        report.addSizes(
                steps.stream().mapToDouble(old -> product(old, step, weights)).toArray(), product(u, u, weights));

        // The point that is judged has v itself in every part.
        System.arraycopy(v, 0, point.x(), 0, v.length);
        Measures.Gradient gradient = point.gradient(problem, kernels);
        report.measures.addRows(problem, point.x(), point.y(), gradient);
        report.measures.addVariables(problem, shared.length, point.x(), gradient);
        report.addShares(shared, proposal, gradient);
        return new PartState(name, point, proposals, steps);
    }

    private ProximalSolver solver(Terms terms) {
        if (solver == null) {
            solver = new ProximalSolver(problem, local.seidel(), pipeline, terms.tighten(settings));
        }
        return solver;
    }

    private double[] pick(double[] all) {
        return perShared(k -> all[shared[k]]);
    }

    private double[] perShared(IntToDoubleFunction entry) {
        double[] values = new double[shared.length];
        Arrays.setAll(values, entry);
        return values;
    }

    private static double product(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * weights[k] * b[k];
        }
        return sum;
    }
}
