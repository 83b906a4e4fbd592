package com.example.seidel;

import io.seidel.plugin.Options;
import io.seidel.spi.Context;
import io.seidel.spi.Ordering;
import io.seidel.spi.OrderingPlugin;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Visits every block once, the steepest first. */
public final class GreedyOrdering implements OrderingPlugin {
    @Override
    public String name() {
        return "greedy";
    }

    @Override
    public String summary() {
        return "Blocks by falling gradient norm.";
    }

    @Override
    public Ordering create(Options options, Context context) {
        context.declareNonlinear("'greedy' looks at the gradient: set inner.ordering to cyclic");
        return sweep -> {
            double[] norms = IntStream.range(0, sweep.blocks())
                    .mapToDouble(sweep::gradientNorm)
                    .toArray();
            return IntStream.range(0, norms.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(block -> -norms[block]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        };
    }
}
