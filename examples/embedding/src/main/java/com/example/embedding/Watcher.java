package com.example.embedding;

import io.seidel.Pipeline;
import io.seidel.ProblemSource;
import io.seidel.Seidel;
import io.seidel.model.Problem;
import io.seidel.solve.Cancellation;
import io.seidel.solve.Listener;
import io.seidel.solve.Progress;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import java.time.Duration;

/** Follows a solve and stops it early. Any other thread could throw the same switch. */
record Watcher(Cancellation stop) implements Listener {
    @Override
    public void iterated(Progress progress) {
        if (progress.iteration() == 3) {
            stop.cancel();
        }
    }

    /** A portfolio with a synthetic covariance matrix. */
    static Problem portfolio(Seidel seidel) {
        return seidel.load(ProblemSource.generator("markowitz").with("n", 200));
    }

    static void run(Seidel seidel) {
        Problem problem = portfolio(seidel);
        Cancellation stop = new Cancellation();
        Settings settings = Settings.defaults()
                .withEpsAbs(1e-9)
                .withTimeLimit(Duration.ofMinutes(1))
                .withListener(new Watcher(stop))
                .withCancellation(stop);
        Pipeline pipeline = Pipeline.named("rac-admm").with("inner.blocks.size", 50);
        Solution solution = seidel.solve(problem, pipeline, settings);
        System.out.println(solution.status().label() + " after " + solution.iterations() + " iterations");
        System.out.println("kernels: " + solution.kernels());
    }
}
