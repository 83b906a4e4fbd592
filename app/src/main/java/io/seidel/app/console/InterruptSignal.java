package io.seidel.app.console;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SIGINT through {@code sun.misc.Signal}, by reflection because naming it draws a warning that cannot be silenced. */
final class InterruptSignal implements Interrupts {
    private @Nullable Object usualHandler;

    @Override
    public <T> T during(Supplier<T> work, Runnable action) {
        divert(action);
        try {
            return work.get();
        } finally {
            restore();
        }
    }

    private synchronized void divert(Runnable action) {
        InvocationHandler onSignal = (proxy, method, arguments) -> {
            restore();
            action.run();
            return null;
        };
        try {
            Class<?>[] types = {Class.forName("sun.misc.SignalHandler")};
            usualHandler = install(Proxy.newProxyInstance(getClass().getClassLoader(), types, onSignal));
        } catch (ReflectiveOperationException e) {
            // The JVM keeps the signal to itself, as with -Xrs. Ctrl-C then just ends the process.
            usualHandler = null;
        }
    }

    private synchronized void restore() {
        if (usualHandler != null) {
            try {
                install(usualHandler);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot hand Ctrl-C back to the JVM", e);
            }
            usualHandler = null;
        }
    }

    /** Returns the handler that was there before. */
    private static Object install(Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
        return handle.invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
    }
}
