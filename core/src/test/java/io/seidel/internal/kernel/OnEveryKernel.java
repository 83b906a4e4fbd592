package io.seidel.internal.kernel;

import io.seidel.linalg.Kernels;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test on both twins and on their blend, with one worker and with three. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("io.seidel.internal.kernel.OnEveryKernel$Source#all")
@interface OnEveryKernel {
    final class Source {
        private Source() {}

        static Stream<Named<Kernels>> all() {
            return Stream.of(
                            Named.of("scalar", KernelLoader.scalar()),
                            Named.of("vector", KernelLoader.vector()),
                            Named.of("best", KernelLoader.best()))
                    .filter(twin -> twin.getPayload() != null)
                    .flatMap(twin -> Stream.of(
                            twin,
                            Named.of(
                                    twin.getName() + " on three workers",
                                    twin.getPayload().using(new TestWorkers(3)))));
        }
    }
}
