package io.seidel.outer.splitting;

import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.Part;
import io.seidel.plugin.ValueType;
import io.seidel.spi.Context;
import io.seidel.spi.LinearPlugin;
import io.seidel.spi.OuterMethod;
import io.seidel.spi.OuterPlugin;
import java.util.List;
import java.util.Optional;

/** The outer method {@code operator-splitting}. */
public final class OperatorSplittingPlugin implements OuterPlugin {
    static final Option<Optional<Double>> PENALTY = Option.of(
            "penalty",
            ValueType.positive().or("auto"),
            "auto",
            "Beta of the inequalities; equations get 1000 times more.");
    static final Option<Double> RELAXATION =
            Option.of("relaxation", ValueType.between(0, 2), "1.6", "Over-relaxes the first block's result.");
    static final Option<Integer> ROUNDS =
            Option.of("rounds", ValueType.count(1), "10", "ADMM rounds per step, and so between stopping tests.");
    static final Option<Part<LinearPlugin>> LINEAR =
            Option.part("linear", LinearPlugin.class, "ldl", "Solves the first block.");

    @Override
    public String name() {
        return "operator-splitting";
    }

    @Override
    public String summary() {
        return "Two-block ADMM with one cached factorisation and an adaptive penalty.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PENALTY, RELAXATION, ROUNDS, LINEAR);
    }

    @Override
    public OuterMethod create(Options options, Context context) {
        return new OperatorSplitting(options, context);
    }
}
