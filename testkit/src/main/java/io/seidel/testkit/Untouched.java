package io.seidel.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.seidel.spi.AugmentedLagrangian;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Arguments that a part may read but must not change. */
final class Untouched {
    private final List<Runnable> checks = new ArrayList<>();

    /** Notes the values as they are now. */
    Untouched watch(String what, Supplier<double[]> values) {
        double[] before = values.get().clone();
        checks.add(() -> assertArrayEquals(before, values.get(), "it changed " + what));
        return this;
    }

    Untouched watch(AugmentedLagrangian lagrangian) {
        return watch(
                "the Lagrangian",
                () -> Points.joined(
                        lagrangian.penalties(), lagrangian.boundPenalties(), lagrangian.centre(), new double[] {
                            lagrangian.proximalWeight()
                        }));
    }

    void check() {
        checks.forEach(Runnable::run);
    }
}
