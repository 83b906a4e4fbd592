package io.seidel.solving;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.spi.Context;
import io.seidel.spi.Correction;
import io.seidel.spi.CorrectionPlugin;
import io.seidel.spi.Iterate;
import java.util.ArrayList;
import java.util.List;

/** One shared solver, and short ways to call it. */
final class Solves {
    static final Seidel SEIDEL = Seidel.create();

    private Solves() {}

    /** A method's name followed by settings, as in "admm inner.blocks.size=2 penalty=1". */
    static Pipeline pipeline(String words) {
        String[] parts = words.split(" ");
        Pipeline pipeline = Pipeline.named(parts[0]);
        for (int k = 1; k < parts.length; k++) {
            pipeline = pipeline.with(parts[k].split("=")[0], parts[k].split("=")[1]);
        }
        return pipeline;
    }

    static Solution solve(Problem problem, String words) {
        return SEIDEL.solve(problem, pipeline(words), Settings.defaults());
    }

    /** The given method's iterates after each of its first steps. */
    static List<Iterate> steps(Problem problem, String words, int count) {
        List<Iterate> seen = new ArrayList<>();
        CorrectionPlugin spy = new CorrectionPlugin() {
            @Override
            public String name() {
                return "spy";
            }

            @Override
            public String summary() {
                return "Records each prediction.";
            }

            @Override
            public Correction create(Options options, Context context) {
                return (step, next) -> {
                    seen.add(new Iterate(problem));
                    seen.get(seen.size() - 1).copyFrom(next);
                };
            }
        };
        try (Seidel seidel = Seidel.create(new SeidelModule().addPlugin(spy))) {
            seidel.solve(
                    problem,
                    pipeline(words + " correction=spy"),
                    Settings.defaults().withMaxIterations(count));
        }
        return seen;
    }
}
