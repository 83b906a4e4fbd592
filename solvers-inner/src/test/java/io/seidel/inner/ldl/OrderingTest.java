package io.seidel.inner.ldl;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.inner.ldl.order.MinimumDegree;
import io.seidel.inner.ldl.order.NestedDissection;
import io.seidel.linalg.Workers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrderingTest {
    private static final Workers SERIAL = Workers.serial();

    @ParameterizedTest
    @MethodSource({"io.seidel.inner.ldl.SparseLdlTest#small", "io.seidel.inner.ldl.SparseLdlTest#large"})
    void ordersArePermutations(TestMatrix k) {
        int[] all = IntStream.range(0, k.order()).toArray();
        assertThat(IntStream.of(MinimumDegree.order(k.pattern())).sorted().toArray())
                .isEqualTo(all);
        assertThat(IntStream.of(NestedDissection.order(k.pattern(), SERIAL))
                        .sorted()
                        .toArray())
                .isEqualTo(all);
    }

    @Test
    void aLargeCubeIsDissected() {
        TestMatrix cube = TestMatrix.grid(26, 26, 26);
        double byDegree = Elimination.of(cube.pattern(), MinimumDegree.order(cube.pattern()), SERIAL)
                .flops();
        assertThat(Engine.CHOSEN.analyse(cube, SERIAL).flops()).isLessThan(0.7 * byDegree);
    }

    @Test
    void aTallSparseBlockFillsOnlyItsShorterSide() {
        int features = 150;
        int examples = 60_000;
        int each = 3;
        TestMatrix k = TestMatrix.of("tall A", features + examples, features, sink -> {
            for (int i = 0; i < examples; i++) {
                for (int third = 0, digits = i * 7919; third < each; third++, digits /= 50) {
                    sink.add(50 * third + digits % 50, features + i);
                }
            }
        });
        assertThat(Engine.CHOSEN.analyse(k, SERIAL).factorEntries())
                .isLessThanOrEqualTo(examples * (each + 1L) + features * (features + 1) / 2);
    }

    @Test
    void aDenseBlockFillsOnlyItsShorterSide() {
        int n = 300;
        int m = 400;
        TestMatrix k = TestMatrix.of("dense A", n + m, n, sink -> {
            for (int entry = 0; entry < n * m; entry++) {
                sink.add(entry % n, n + entry / n);
            }
        });
        assertThat(Engine.CHOSEN.analyse(k, SERIAL).factorEntries()).isEqualTo(m + m * n + n * (n + 1) / 2);
    }
}
