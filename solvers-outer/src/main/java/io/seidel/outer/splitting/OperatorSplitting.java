package io.seidel.outer.splitting;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.model.Term;
import io.seidel.plugin.Options;
import io.seidel.spi.Context;
import io.seidel.spi.Iterate;
import io.seidel.spi.LinearSolver;
import io.seidel.spi.OuterMethod;
import io.seidel.spi.SaddlePointSystem;
import java.util.Arrays;
import java.util.Optional;

/**
 * ADMM on min f(x) + θ(w) subject to Ax = s and x = w, with s and w in their boxes. The first block is one linear
 * solve, and the second is a projection.
 */
final class OperatorSplitting implements OuterMethod {
    private static final double PROXIMAL_WEIGHT = 1e-6;
    private static final double EQUATION_FACTOR = 1e3;

    private final Context context;
    private final Problem problem;
    private final LinearSolver linear;
    private final SaddlePointSystem system;
    private final PenaltyBalance balance;
    private final boolean adaptive;
    private final double relaxation;
    private final int rounds;
    private final double[] g;
    private final double[] l1;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final boolean[] inTerm;
    private final double[] copyPenalties;
    private final double[] rightSide;
    private final double[] solution;
    private final double[] shifted;
    /** Its x is the copy w. */
    private final Iterate answer;

    private boolean started;
    private double tolerance;

    OperatorSplitting(Options options, Context context) {
        this.context = context;
        problem = context.problem();
        linear = context.create(options.get(OperatorSplittingPlugin.LINEAR));
        system = new SaddlePointSystem(problem.hessian(), problem.matrix());
        Optional<Double> penalty = options.get(OperatorSplittingPlugin.PENALTY);
        balance = new PenaltyBalance(context, penalty);
        adaptive = penalty.isEmpty();
        relaxation = options.get(OperatorSplittingPlugin.RELAXATION);
        rounds = options.get(OperatorSplittingPlugin.ROUNDS);
        g = problem.linear();
        l1 = problem.l1();
        lower = problem.lower();
        upper = problem.upper();
        rowLower = problem.rowLower();
        rowUpper = problem.rowUpper();
        inTerm = new boolean[g.length];
        problem.terms().forEach(term -> Arrays.stream(term.variables()).forEach(j -> inTerm[j] = true));
        copyPenalties = new double[g.length];
        shifted = new double[g.length];
        rightSide = new double[system.order()];
        solution = new double[system.order()];
        answer = new Iterate(problem);
    }

    @Override
    public int step(Iterate iterate) {
        if (!started) {
            Vectors.copy(iterate.x(), answer.x());
        }
        if (!started || adaptive && balance.adapt(iterate, answer.x())) {
            factor(balance.penalty());
        }
        started = true;
        for (int round = 0; round < rounds; round++) {
            context.workers().checkpoint();
            solveFirstBlock(iterate);
            updateRows(iterate);
            updateCopies(iterate);
        }
        Vectors.copy(iterate.y(), answer.y());
        return rounds;
    }

    @Override
    public Iterate answer(Iterate iterate) {
        return answer;
    }

    private void factor(double penalty) {
        Arrays.setAll(copyPenalties, j -> inTerm[j] || l1[j] > 0 ? penalty : penaltyOf(lower[j], upper[j], penalty));
        Arrays.setAll(system.primalDiagonal(), j -> PROXIMAL_WEIGHT + copyPenalties[j]);
        Arrays.setAll(
                system.dualDiagonal(),
                i -> 1 / Math.max(PROXIMAL_WEIGHT, penaltyOf(rowLower[i], rowUpper[i], penalty)));
        // Only a factorisation that broke down needs refinement, since the unknown is a step that shrinks to zero.
        tolerance = linear.factor(system) && linear.isDirect() ? Double.POSITIVE_INFINITY : 1e-6;
    }

    private static double penaltyOf(double low, double high, double penalty) {
        return low == high ? EQUATION_FACTOR * penalty : Double.isFinite(low) || Double.isFinite(high) ? penalty : 0;
    }

    /** Solves for the changes in x and −y. */
    private void solveFirstBlock(Iterate iterate) {
        double[] x = iterate.x();
        double[] y = iterate.y();
        double[] z = iterate.z();
        double[] s = iterate.s();
        double[] w = answer.x();
        SparseMatrix a = problem.matrix();
        a.multiply(x, answer.s());
        problem.hessian().multiply(x, shifted, context.kernels());
        for (int j = 0; j < x.length; j++) {
            double copyPull = copyPenalties[j] == 0 ? 0 : z[j] + copyPenalties[j] * (w[j] - x[j]);
            rightSide[j] = a.columnDot(j, y) + copyPull - shifted[j] - g[j];
        }
        for (int i = 0; i < y.length; i++) {
            rightSide[x.length + i] = s[i] - answer.s()[i];
        }
        linear.solve(rightSide, solution, tolerance < 1 ? tolerance * Vectors.maxNorm(rightSide) : tolerance);
    }

    private void updateRows(Iterate iterate) {
        double[] y = iterate.y();
        double[] s = iterate.s();
        double[] q = system.dualDiagonal();
        for (int i = 0; i < y.length; i++) {
            double offset = q[i] * (relaxation * solution[g.length + i] - y[i]);
            double next = Vectors.clip(s[i] + offset, rowLower[i], rowUpper[i]);
            y[i] = next == s[i] + offset && next > rowLower[i] && next < rowUpper[i]
                    ? 0
                    : (next - s[i] - offset) / q[i];
            s[i] = next;
        }
    }

    private void updateCopies(Iterate iterate) {
        double[] x = iterate.x();
        double[] z = iterate.z();
        double[] w = answer.x();
        for (int j = 0; j < x.length; j++) {
            double predicted = x[j] + solution[j];
            x[j] += relaxation * solution[j];
            if (copyPenalties[j] == 0) {
                w[j] = x[j];
                shifted[j] = x[j];
            } else {
                shifted[j] = w[j] + relaxation * (predicted - w[j]) - z[j] / copyPenalties[j];
                double threshold = l1[j] / copyPenalties[j];
                w[j] = Vectors.clip(shifted[j] - Vectors.clip(shifted[j], -threshold, threshold), lower[j], upper[j]);
            }
        }
        for (Term term : problem.terms()) {
            int[] variables = term.variables();
            double[] own = term.pick(shifted);
            term.proxWithin(own, 1 / copyPenalties[variables[0]], term.pick(lower), term.pick(upper));
            for (int k = 0; k < own.length; k++) {
                w[variables[k]] = own[k];
            }
        }
        for (int j = 0; j < x.length; j++) {
            z[j] = copyPenalties[j] * (w[j] - shifted[j]);
        }
    }
}
