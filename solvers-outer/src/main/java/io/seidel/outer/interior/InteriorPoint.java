package io.seidel.outer.interior;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.solve.Residuals;
import io.seidel.spi.Context;
import io.seidel.spi.Iterate;
import io.seidel.spi.OuterMethod;
import java.util.Optional;

/** Takes interior-point steps, and polishes once the end is near. It ignores the starting point. */
final class InteriorPoint implements OuterMethod {
    /** This many short steps in a row, which leave μ where it is, mean that the start was on too small a scale. */
    private static final int CRAWL = 4;

    private static final int MOST_LIFTS = 3;
    private static final double LIFT = 1e4;
    /** Steps without progress before giving up. */
    private static final int PATIENCE = 30;
    /** The relative accuracy from which the active set is worth a guess. */
    private static final double NEAR = 1e-6;

    private final Context context;
    private final SplitL1 split;
    private final Sides sides;
    private final NewtonSystem system;
    private final PredictorCorrector stepper;
    private final Optional<Polish> polish;
    private final Iterate polished;
    private final double[] x;
    private final double[] y;
    private boolean started;
    private int shortSteps;
    private int lifts;
    private int idleSteps;
    private double bestMerit = Double.POSITIVE_INFINITY;
    private double bestExcess = Double.POSITIVE_INFINITY;
    private double lastExcess = Double.POSITIVE_INFINITY;
    /** The excess at the last early polish. The next has to wait for real progress. */
    private double earlyExcess = Double.POSITIVE_INFINITY;

    InteriorPoint(Options options, Context context) {
        this.context = context;
        split = new SplitL1(context.problem());
        Problem problem = split.problem;
        RegularisedSolver solver =
                new RegularisedSolver(problem, context.create(options.get(InteriorPointPlugin.LINEAR)));
        sides = new Sides(problem);
        system = new NewtonSystem(problem, sides, solver, context.kernels());
        stepper = new PredictorCorrector(sides, system);
        polish = options.get(InteriorPointPlugin.POLISH)
                ? Optional.of(new Polish(problem, solver, context.kernels()))
                : Optional.empty();
        polished = new Iterate(context.problem());
        x = new double[problem.variables()];
        y = new double[problem.rows()];
    }

    @Override
    public int step(Iterate iterate) {
        if (!started) {
            StartingPoint.find(sides, system);
            started = true;
        } else if (shortSteps >= CRAWL && lifts < MOST_LIFTS) {
            lift();
        }
        double before = sides.complementarity(0, 0);
        double length = stepper.step();
        double mu = sides.complementarity(0, 0);
        double merit = Math.max(mu, system.infeasibility());
        if (!Double.isFinite(merit)) {
            idleSteps = PATIENCE;
            return 1;
        }
        shortSteps = length < 0.5 && mu > 0.8 * before && system.infeasibility() > 1e-7 ? shortSteps + 1 : 0;

        Vectors.copy(system.x, x);
        System.arraycopy(system.netMultipliers, x.length, y, 0, y.length);
        export(iterate);
        double excess = polishIfDue(iterate);
        idleSteps = excess < 0.9 * bestExcess || merit < 0.9 * bestMerit ? 0 : idleSteps + 1;
        bestExcess = Math.min(bestExcess, excess);
        bestMerit = Math.min(bestMerit, merit);
        return 1;
    }

    /**
     * Long steps need slacks and multipliers larger than the solution's, and growing into that takes many short ones.
     */
    private void lift() {
        context.note("the steps are short; moving further into the interior");
        sides.recentre(LIFT * sides.complementarity(0, 0));
        system.updateResiduals();
        lifts++;
        shortSteps = 0;
        bestMerit = Double.POSITIVE_INFINITY;
    }

    /** Offers the polished point where it is better, and returns the unpolished one's excess. */
    private double polishIfDue(Iterate iterate) {
        Residuals residuals = context.measure(iterate);
        double excess = context.excess(residuals);
        boolean slowing = excess > lastExcess / 2 && residuals.excess(NEAR, NEAR) <= 1;
        lastExcess = excess;
        boolean promising = excess < earlyExcess / 1e3 && sides.areDecided();
        earlyExcess = promising ? excess : earlyExcess;
        if (polish.isPresent() && (excess <= 1 ? sides.inequalities > 0 : slowing || promising)) {
            polish.get().apply(sides, x, y);
            export(polished);
            if (context.excess(context.measure(polished)) < excess) {
                iterate.copyFrom(polished);
            }
        }
        return excess;
    }

    private void export(Iterate iterate) {
        int n = iterate.x().length;
        System.arraycopy(x, 0, iterate.x(), 0, n);
        System.arraycopy(y, 0, iterate.y(), 0, iterate.y().length);
        System.arraycopy(system.netMultipliers, 0, iterate.z(), 0, n);
        System.arraycopy(system.values, x.length, iterate.s(), 0, iterate.s().length);
        split.snap(sides, iterate.x());
    }

    @Override
    public boolean stalled() {
        return idleSteps >= PATIENCE;
    }
}
