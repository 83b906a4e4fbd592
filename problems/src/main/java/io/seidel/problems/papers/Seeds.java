package io.seidel.problems.papers;

import io.seidel.plugin.Option;
import io.seidel.plugin.ValueType;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Random streams that are the same on every Java version, and unrelated for consecutive seeds. */
final class Seeds {
    static final Option<Long> OPTION = Option.of("seed", ValueType.whole(), "1", "Picks the random data.");

    private Seeds() {}

    /** Java's specification fixes {@link Random}'s streams, but near seeds start alike: SplitMix64 spreads them. */
    static Random stream(long seed) {
        long z = seed * 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return new Random(z ^ (z >>> 31));
    }

    static double[] draw(int count, DoubleSupplier entry) {
        return DoubleStream.generate(entry).limit(count).toArray();
    }
}
