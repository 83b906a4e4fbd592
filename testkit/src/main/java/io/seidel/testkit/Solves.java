package io.seidel.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.Solver;
import io.seidel.error.InvalidInputException;
import io.seidel.error.PluginException;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The checks of a whole pipeline, as the driver runs it. */
record Solves(Seidel seidel, Pipeline pipeline, List<Problem> extra) {
    private static final Settings SETTINGS =
            Settings.defaults().withThreads(1).withEpsAbs(1e-6).withEpsRel(1e-6);
    private static final Settings BRIEF = SETTINGS.withMaxIterations(50);

    static Pipeline with(Pipeline pipeline, String prefix, Map<String, String> values) {
        Pipeline changed = pipeline;
        // In the order of the keys, so that a part's type is set before its options.
        for (Map.Entry<String, String> value : new TreeMap<>(values).entrySet()) {
            changed = changed.with(prefix + value.getKey(), value.getValue());
        }
        return changed;
    }

    /** Divergence is a status like any other. An exception, NaN or a result that does not repeat is a fault. */
    void requireOrderlyEnds() {
        for (Problem problem : accepted()) {
            Solution first = solve(seidel.solver(problem, pipeline, BRIEF));
            Solution second = solve(seidel.solver(problem, pipeline, BRIEF));
            assertArrayEquals(
                    Points.joined(first.x(), first.y()),
                    Points.joined(second.x(), second.y()),
                    Samples.place(problem) + "two solves with one seed differ");
        }
    }

    /** From cold, and then warm with all the data changed. */
    void requireConvergence() {
        List<Sample> others = Samples.all(2);
        for (Problem problem : accepted()) {
            Solver solver = seidel.solver(problem, pipeline, SETTINGS);
            requireSolved(solver, "");
            for (Sample other : others) {
                if (other.problem().name().equals(problem.name()) && accepts(other.problem())) {
                    solver.update(other.problem());
                    requireSolved(solver, " after an update");
                }
            }
        }
    }

    private static void requireSolved(Solver solver, String when) {
        Status status = solve(solver).status();
        assertTrue(
                status == Status.SOLVED || status == Status.FEASIBLE,
                Samples.place(solver.problem()) + "it ended as " + status.label() + when
                        + ". If the method has no guarantee, override mayDiverge()");
    }

    private static Solution solve(Solver solver) {
        String place = Samples.place(solver.problem());
        try {
            Solution solution = solver.solve();
            solution.warnings().forEach(warning -> assertFalse(warning.contains("NaN"), place + warning));
            return solution;
        } catch (PluginException e) {
            throw new AssertionError(place + e.getMessage(), e);
        }
    }

    private List<Problem> accepted() {
        seidel.explain(pipeline); // A fault in the pipeline must not pass for a refusal.
        List<Problem> ours = new ArrayList<>(Samples.problems());
        ours.add(Samples.binary());
        return Samples.accepted(ours, extra, this::accepts);
    }

    private boolean accepts(Problem problem) {
        try {
            seidel.solver(problem, pipeline, SETTINGS);
            return true;
        } catch (InvalidInputException refusal) {
            return false;
        }
    }
}
