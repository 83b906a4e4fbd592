package io.seidel.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.internal.registry.Kind;
import io.seidel.model.Problem;
import io.seidel.spi.PartPlugin;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GuardedPartsTest {
    static Stream<Class<?>> kinds() {
        return Kind.ALL.stream().<Class<?>>map(Kind::type).filter(PartPlugin.class::isAssignableFrom);
    }

    /** A guard that inherits a new default method would hide every plugin's own version of it. */
    @ParameterizedTest
    @MethodSource("kinds")
    @SuppressWarnings("unchecked") // The proxy implements the part's interface.
    void aGuardInheritsNoDefault(Class<?> kind) {
        Class<?> partType = (Class<?>) ((ParameterizedType) kind.getGenericInterfaces()[0]).getActualTypeArguments()[0];
        PartPlugin<Object> plugin = (PartPlugin<Object>) standIn(kind);
        Object guarded = GuardedParts.wrap(
                plugin, standIn(partType), new Guard(plugin), Problem.builder(1).build());
        assertThat(guarded).isInstanceOf(partType);
        assertThat(guarded.getClass().getMethods())
                .filteredOn(Method::isDefault)
                .isEmpty();
    }

    private static Object standIn(Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> null);
    }
}
