package io.seidel;

import io.seidel.error.InvalidInputException;
import io.seidel.error.PluginException;
import io.seidel.internal.config.Plan;
import io.seidel.internal.driver.Driver;
import io.seidel.internal.driver.Engine;
import io.seidel.internal.driver.Memory;
import io.seidel.internal.driver.Start;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;

/** One problem with one pipeline, for solving again and again. Use it from one thread at a time. */
public final class Solver {
    private final Engine engine;
    private final Plan plan;
    private final Settings settings;
    private final Memory memory = new Memory();
    private final Problem problem;
    private Start start;

    Solver(Engine engine, Plan plan, Problem problem, Settings settings) {
        engine.requireAccepted(plan, problem);
        this.engine = engine;
        this.plan = plan;
        this.problem = problem;
        this.settings = settings;
        start = Start.cold(problem);
    }

    /** Starts the next solve from these variables and row multipliers. */
    public void warmStart(double[] x, double[] y) {
        start = Start.of(problem, x, y);
    }

    /**
     * Solves, starting from the last solution if there is one.
     *
     * @throws InvalidInputException if the problem is not convex
     * @throws PluginException if a plugin fails
     */
    public Solution solve() {
        Solution solution = Driver.solve(engine, plan, problem, settings, memory, start);
        start = new Start(solution.x(), solution.y());
        return solution;
    }
}
