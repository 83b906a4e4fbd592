package io.seidel;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.util.Types;
import io.seidel.internal.driver.Engine;
import io.seidel.internal.kernel.KernelLoader;
import io.seidel.internal.registry.Discovery;
import io.seidel.internal.registry.Kind;
import io.seidel.internal.registry.MethodFile;
import io.seidel.internal.registry.Registry;
import io.seidel.linalg.Kernels;
import io.seidel.plugin.Plugin;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Wires a {@link Seidel} with Guice. Pass it to {@link Seidel#create(SeidelModule, Module...)} or install it in your
 * own injector. It binds:
 *
 * <ul>
 *   <li>{@code Seidel}, as a singleton;
 *   <li>a {@code MapBinder} from name to plugin for each kind, such as {@code Map<String, OrderingPlugin>};
 *   <li>{@link Kernels};
 *   <li>{@link #EXECUTOR}, which lends threads to parallel kernels.
 * </ul>
 */
public final class SeidelModule implements Module {
    /** The executor whose threads help a solve. A solve never waits for it to have a free thread. */
    public static final Key<Executor> EXECUTOR = Key.get(Executor.class, com.google.inject.name.Names.named("seidel"));

    private static final int IDLE_SECONDS = 5;

    private final Discovery discovery = new Discovery();

    /** Discovers the plugins that the thread's context class loader sees. */
    public SeidelModule() {
        discovery.scan(Seidel.class.getClassLoader());
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        if (context != null && context != Seidel.class.getClassLoader() && sharesSeidel(context)) {
            discovery.scan(context);
        }
    }

    /** Adds a plugin that is not declared as a service. */
    public SeidelModule addPlugin(Plugin plugin) {
        discovery.add(plugin);
        return this;
    }

    // Only instances and providers are bound: Guice's generated accessors cannot reach into named modules.
    @Override
    public void configure(Binder binder) {
        Map<Kind<?>, Provider<? extends Map<String, ? extends Plugin>>> plugins = new HashMap<>();
        Kind.ALL.forEach(kind -> plugins.put(kind, bindPlugins(binder, kind)));
        Map<String, MethodFile> methods = Map.copyOf(discovery.methods());
        ExecutorService pool = daemonPool();
        binder.bind(EXECUTOR).toProvider(() -> pool);
        binder.bind(Kernels.class).toProvider(KernelLoader::best).in(Scopes.SINGLETON);

        Provider<Kernels> kernels = binder.getProvider(Kernels.class);
        Provider<Executor> executor = binder.getProvider(EXECUTOR);
        binder.bind(Seidel.class)
                .toProvider(() -> {
                    Registry registry = new Registry(
                            kind -> Objects.requireNonNull(plugins.get(kind)).get(), methods);
                    return new Seidel(new Engine(registry, kernels.get(), executor.get()), pool::shutdown);
                })
                .in(Scopes.SINGLETON);
    }

    @SuppressWarnings("unchecked") // The type literal is built from P's own class.
    private <P extends Plugin> Provider<Map<String, P>> bindPlugins(Binder binder, Kind<P> kind) {
        MapBinder<String, P> byName = MapBinder.newMapBinder(binder, String.class, kind.type());
        discovery.plugins(kind).forEach(plugin -> byName.addBinding(plugin.name())
                .toInstance(plugin));
        TypeLiteral<?> mapType = TypeLiteral.get(Types.mapOf(String.class, kind.type()));
        return binder.getProvider(Key.get((TypeLiteral<Map<String, P>>) mapType));
    }

    private static boolean sharesSeidel(ClassLoader loader) {
        try {
            return Class.forName(Plugin.class.getName(), false, loader) == Plugin.class;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static ExecutorService daemonPool() {
        return new ThreadPoolExecutor(
                0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                    Thread thread = new Thread(work, "seidel-worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }
}
