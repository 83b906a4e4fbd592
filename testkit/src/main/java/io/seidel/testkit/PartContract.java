package io.seidel.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.seidel.model.Problem;
import io.seidel.spi.Context;
import io.seidel.spi.PartPlugin;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What every part of a pipeline must do. Extend the contract of the plugin's kind. */
public abstract class PartContract<T, P extends PartPlugin<T>> extends PluginContract<P> {
    private static final int CALLS = 8;

    /** Making a bench takes longer than most tests. */
    private @Nullable Bench<T> lastBench;

    PartContract(String kind) {
        super(kind);
    }

    /** Small minimisations to try besides the kit's own, for a plugin that needs a special structure. */
    protected List<Problem> problems() {
        return List.of();
    }

    /** Each call of the result uses the part once more, checks what it did, and returns the numbers that it made. */
    abstract Supplier<double[]> exercise(T part, Context context);

    @Test
    final void keepsItsContractOnEveryProblemThatItAccepts() {
        Bench<T> bench = bench();
        for (Problem problem : accepted(bench)) {
            bench.run(problem, context -> trace(bench, context, () -> {}));
        }
    }

    @Test
    final void keepsItsContractAfterAnUpdate() {
        Bench<T> bench = bench();
        for (Problem problem : accepted(bench)) {
            bench.runInTurn(List.of(problem, Samples.altered(problem)), context -> trace(bench, context, () -> {}));
        }
    }

    @Test
    final void repeatsWithTheSameSeed() {
        Bench<T> bench = bench();
        for (Problem problem : accepted(bench)) {
            double[][] first = bench.call(problem, context -> trace(bench, context, () -> {}));
            double[][] second = bench.call(problem, context -> trace(bench, context, () -> {}));
            assertArrayEquals(
                    first,
                    second,
                    "two solves with one seed differ: take chance from Context.random(), and keep state in the part");
        }
    }

    @Test
    final void keepsOverlappingSolvesApart() {
        Bench<T> bench = bench();
        Problem problem = accepted(bench).get(0);
        double[][] alone = bench.call(problem, context -> trace(bench, context, () -> {}));
        double[][] disturbed = bench.call(Samples.altered(problem), other -> {
            Supplier<double[]> neighbour = exercise(bench.create(other), other);
            return bench.call(problem, context -> trace(bench, context, neighbour::get));
        });
        assertArrayEquals(alone, disturbed, "a solve changes when another runs beside it: the parts share state");
    }

    final Bench<T> bench() {
        P plugin = plugin();
        if (lastBench == null || !lastBench.holds(plugin, options())) {
            lastBench = new Bench<>(plugin, options());
        }
        return lastBench;
    }

    /** The kit's problems for this kind. */
    List<Problem> samples() {
        return Samples.problems();
    }

    final List<Problem> accepted(Bench<T> bench) {
        return Samples.accepted(samples(), problems(), bench::accepts);
    }

    /** Runs a check at each known solution whose problem the plugin accepts, as a warm start would. */
    final void atKnownSolutions(Bench<T> bench, BiConsumer<Sample, Context> check) {
        List<Sample> samples = Samples.all().stream()
                .filter(sample -> bench.accepts(sample.problem()))
                .toList();
        assumeFalse(samples.isEmpty(), "the plugin accepts no problem whose solution is known");
        samples.forEach(sample -> bench.runWarm(sample.problem(), context -> check.accept(sample, context)));
    }

    private double[][] trace(Bench<T> bench, Context context, Runnable between) {
        Supplier<double[]> use = exercise(bench.create(context), context);
        double[][] trace = new double[CALLS][];
        for (int call = 0; call < CALLS; call++) {
            between.run();
            trace[call] = use.get();
        }
        return trace;
    }
}
