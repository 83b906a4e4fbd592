package io.seidel.outer.alm;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.BlockSystem;
import io.seidel.spi.Context;
import io.seidel.spi.Correction;
import io.seidel.spi.InnerSolver;
import io.seidel.spi.Iterate;
import io.seidel.spi.OuterMethod;
import java.util.Arrays;
import java.util.Optional;

/** One step: minimise the augmented Lagrangian, move the multipliers, correct. */
final class MultiplierLoop implements OuterMethod, Correction.Step {
    /** A random sweep may change nothing by chance, but not this often in a row. */
    private static final int MOST_IDLE_STEPS = 100;

    private final AugmentedLagrangian lagrangian;
    private final InnerSolver inner;
    private final Correction correction;
    private final PenaltyRule penaltyRule;
    private final ForcingSequence forcing;
    private final double dualStep;
    private final Violations violations;
    private final Iterate previous;
    private final Iterate answer;
    private boolean penaltyChanged;
    private boolean started;
    private int idleSteps;

    MultiplierLoop(Options options, Context context) {
        Problem problem = context.problem();
        Optional<Double> penalty = options.get(AlmPlugin.PENALTY);
        lagrangian = new AugmentedLagrangian(problem, penalty.orElse(1.0));
        inner = context.create(options.get(AlmPlugin.INNER));
        correction = context.create(options.get(AlmPlugin.CORRECTION));
        forcing = new ForcingSequence(options.get(AlmPlugin.FORCING));
        penaltyRule =
                penalty.isPresent() ? PenaltyRule.FIXED : PenaltyRule.adaptive(lagrangian, inner, forcing, context);
        dualStep = options.get(AlmPlugin.DUAL_STEP);
        violations = new Violations(problem);
        previous = new Iterate(problem);
        answer = new Iterate(problem);
    }

    @Override
    public int step(Iterate iterate) {
        if (!started) {
            penaltyRule.start(iterate);
            started = true;
        }
        previous.copyFrom(iterate);
        Vectors.copy(iterate.x(), lagrangian.centre());

        // (x, s) ← argmin of the augmented Lagrangian, to the tolerance ηₖ.
        int effort = inner.minimise(lagrangian, iterate, forcing.next(inner, lagrangian, iterate));
        inner.violations(lagrangian, iterate, violations.rows(), violations.bounds());
        penaltyRule.observe(iterate, violations, effort);
        recordAnswer(iterate);

        // y ← y − γβ(Ax − s), and likewise for the bounds that the inner solver split off.
        moveMultipliers(iterate.y(), dualStep, lagrangian.penalties(), violations.rows());
        moveMultipliers(iterate.z(), dualStep, lagrangian.boundPenalties(), violations.bounds());

        correction.correct(this, iterate);
        penaltyChanged = penaltyRule.adapt(violations);
        idleSteps = hasMoved(iterate) ? 0 : idleSteps + 1;
        return effort;
    }

    private boolean hasMoved(Iterate iterate) {
        return !Arrays.equals(iterate.x(), previous.x()) || !Arrays.equals(iterate.y(), previous.y());
    }

    @Override
    public boolean stalled() {
        return idleSteps >= MOST_IDLE_STEPS;
    }

    /** The prediction within its bounds, with the full-step multipliers, which are the ones that make it stationary. */
    private void recordAnswer(Iterate predicted) {
        answer.copyFrom(predicted);
        Vectors.addScaled(-1, violations.bounds(), answer.x());
        moveMultipliers(answer.y(), 1, lagrangian.penalties(), violations.rows());
    }

    static void moveMultipliers(double[] multipliers, double step, double[] penalties, double[] violations) {
        for (int k = 0; k < multipliers.length; k++) {
            multipliers[k] -= step * penalties[k] * violations[k];
        }
    }

    @Override
    public Iterate answer(Iterate iterate) {
        return answer;
    }

    @Override
    public Iterate previous() {
        return previous;
    }

    @Override
    public AugmentedLagrangian lagrangian() {
        return lagrangian;
    }

    @Override
    public Optional<BlockSystem> blocks() {
        return inner.blocks(lagrangian);
    }

    @Override
    public boolean penaltyChanged() {
        return penaltyChanged;
    }
}
