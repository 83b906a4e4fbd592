package io.seidel.internal.driver;

import io.seidel.internal.runtime.Supervisor;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import io.seidel.model.Problem;
import io.seidel.plugin.Part;
import io.seidel.solve.Residuals;
import io.seidel.solve.Solution;
import io.seidel.spi.Iterate;
import io.seidel.spi.OuterPlugin;
import io.seidel.spi.Randomness;
import java.util.Map;
import java.util.function.Function;

/** What the parts of one task see of the driver. */
record Supervision(Run run, Task task, Memory memory, Function<Iterate, Residuals> measurer) implements Supervisor {
    @Override
    public Kernels kernels() {
        return run.kernels;
    }

    @Override
    public Workers workers() {
        return run.crew;
    }

    @Override
    public Randomness random() {
        return run.random;
    }

    @Override
    public Map<String, Object> retained() {
        return memory.retained;
    }

    @Override
    public boolean isWarm() {
        return task.start().warm();
    }

    @Override
    public Residuals measure(Iterate point) {
        return measurer.apply(point);
    }

    @Override
    public double excess(Residuals residuals) {
        return residuals.excess(task.epsAbs(), task.epsRel());
    }

    @Override
    public Solution solve(Part<OuterPlugin> method, Problem problem) {
        run.engine.requireAccepted(task.subproblem(method, problem).plan(), problem);
        Solution solution = new Driver(run, task.subproblem(method, problem), new Memory()).solve(false);
        run.crew.checkpoint();
        return solution;
    }

    @Override
    public void note(String message) {
        if (!task.nested()) {
            run.note(message);
        }
    }

    @Override
    public void declareNonlinear(String advice) {}

    @Override
    public void blame(String part) {
        run.blame(part);
    }
}
