package com.example.embedding;

import io.seidel.plugin.Options;
import io.seidel.spi.Context;
import io.seidel.spi.Ordering;
import io.seidel.spi.OrderingPlugin;
import java.util.stream.IntStream;

/** A plugin that lives in the host, with no service file. */
final class Backwards implements OrderingPlugin {
    @Override
    public String name() {
        return "backwards";
    }

    @Override
    public String summary() {
        return "The last block first.";
    }

    @Override
    public Ordering create(Options options, Context context) {
        return sweep -> IntStream.range(0, sweep.blocks())
                .map(k -> sweep.blocks() - 1 - k)
                .toArray();
    }
}
