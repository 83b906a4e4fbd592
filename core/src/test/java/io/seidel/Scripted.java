package io.seidel;

import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.Part;
import io.seidel.plugin.ValueType;
import io.seidel.spi.Context;
import io.seidel.spi.Iterate;
import io.seidel.spi.Ordering;
import io.seidel.spi.OrderingPlugin;
import io.seidel.spi.OuterMethod;
import io.seidel.spi.OuterPlugin;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** An outer plugin for tests of the driver, whose every step is the given action. */
record Scripted(String name, Consumer<Iterate> action) implements OuterPlugin {
    static final Option<Double> RATE = Option.of("rate", ValueType.positive(), "1", "A number.");
    static final Option<Optional<Integer>> SIZE = Option.optional("size", ValueType.count(1), "A size.", "count");
    static final Option<Optional<Integer>> COUNT = Option.optional("count", ValueType.count(1), "A count.", "size");
    static final Option<String> LABEL = Option.of("label", ValueType.text(), "none", "Any text.");
    static final Option<Part<OrderingPlugin>> ORDERING =
            Option.part("ordering", OrderingPlugin.class, "first", "A part.");

    /** A part to nest. */
    record Only(String name) implements OrderingPlugin {
        @Override
        public String summary() {
            return "One block.";
        }

        @Override
        public List<Option<?>> options() {
            return name.equals("first") ? List.of(RATE, LABEL) : List.of(RATE);
        }

        @Override
        public Ordering create(Options options, Context context) {
            return sweep -> new int[1];
        }
    }

    static Seidel seidel(Consumer<Iterate> action) {
        return Seidel.create(new SeidelModule()
                .addPlugin(new Scripted("scripted", action))
                .addPlugin(new Only("first"))
                .addPlugin(new Only("second")));
    }

    @Override
    public String summary() {
        return "Does as it is told.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RATE, SIZE, COUNT, ORDERING);
    }

    @Override
    public OuterMethod create(Options options, Context context) {
        return iterate -> {
            action.accept(iterate);
            return 1;
        };
    }
}
