package io.seidel.inner.ordering;

import io.seidel.spi.Ordering;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** An ordering that fills one array, which it keeps for as long as the number of blocks stays. */
final class FilledOrdering implements Ordering {
    private final IntUnaryOperator length;
    private final Consumer<int[]> fill;
    private int[] order = {};

    /** One visit for each block. */
    FilledOrdering(Consumer<int[]> fill) {
        this(blocks -> blocks, fill);
    }

    /** @param length the number of visits, given the number of blocks */
    FilledOrdering(IntUnaryOperator length, Consumer<int[]> fill) {
        this.length = length;
        this.fill = fill;
    }

    @Override
    public int[] order(View sweep) {
        int visits = length.applyAsInt(sweep.blocks());
        order = order.length == visits ? order : new int[visits];
        fill.accept(order);
        return order;
    }
}
