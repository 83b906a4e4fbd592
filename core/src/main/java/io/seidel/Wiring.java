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
import io.seidel.internal.jars.PluginFolder;
import io.seidel.internal.jars.PluginLoader;
import io.seidel.internal.kernel.KernelLoader;
import io.seidel.internal.registry.Discovery;
import io.seidel.internal.registry.Kind;
import io.seidel.internal.registry.Origins;
import io.seidel.linalg.Kernels;
import io.seidel.plugin.Plugin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The bindings of one injector, with the threads and class loaders that its {@link Seidel} owns. */
final class Wiring implements Module {
    private static final int IDLE_SECONDS = 5;

    private final Discovery discovery;
    private final List<PluginLoader> loaders = new ArrayList<>();
    private final ExecutorService pool = daemonPool();

    /** Loads the folders on top of what has been found already. */
    Wiring(Discovery found, Collection<PluginFolder> folders) {
        discovery = found.copy();
        try {
            folders.forEach(folder -> loaders.addAll(folder.open(Seidel.class.getClassLoader())));
            loaders.forEach(discovery::scanJars);
        } catch (RuntimeException e) {
            release();
            throw e;
        }
    }

    // Only instances and providers are bound: Guice's generated accessors cannot reach into named modules.
    @Override
    public void configure(Binder binder) {
        Map<Kind<?>, Provider<? extends Map<String, ? extends Plugin>>> plugins = new HashMap<>();
        Kind.ALL.forEach(kind -> plugins.put(kind, bindPlugins(binder, kind)));
        binder.bind(SeidelModule.EXECUTOR).toProvider(() -> pool);
        binder.bind(Kernels.class).toProvider(KernelLoader::best).in(Scopes.SINGLETON);

        Provider<Kernels> kernels = binder.getProvider(Kernels.class);
        Provider<Executor> executor = binder.getProvider(SeidelModule.EXECUTOR);
        binder.bind(Seidel.class)
                .toProvider(() -> {
                    var registry = discovery.registry(
                            kind -> Objects.requireNonNull(plugins.get(kind)).get());
                    return new Seidel(new Engine(registry, kernels.get(), executor.get()), this::release);
                })
                .in(Scopes.SINGLETON);
    }

    void release() {
        pool.shutdown();
        loaders.forEach(PluginLoader::close);
    }

    @SuppressWarnings("unchecked") // The type literal is built from P's own class.
    private <P extends Plugin> Provider<Map<String, P>> bindPlugins(Binder binder, Kind<P> kind) {
        MapBinder<String, P> shared = mapBinder(binder, kind, "Seidel's plugins");
        for (P plugin : discovery.plugins(kind)) {
            // With a folder's jar as the source, Guice's own messages name it.
            boolean inFolder = plugin.getClass().getClassLoader() instanceof PluginLoader;
            MapBinder<String, P> byName = inFolder ? mapBinder(binder, kind, Origins.of(plugin.getClass())) : shared;
            byName.addBinding(plugin.name()).toInstance(plugin);
        }
        TypeLiteral<?> mapType = TypeLiteral.get(Types.mapOf(String.class, kind.type()));
        return binder.getProvider(Key.get((TypeLiteral<Map<String, P>>) mapType));
    }

    private static <P extends Plugin> MapBinder<String, P> mapBinder(Binder binder, Kind<P> kind, String source) {
        return MapBinder.newMapBinder(binder.withSource(source), String.class, kind.type());
    }

    private static ExecutorService daemonPool() {
        return new ThreadPoolExecutor(
                0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                    Thread thread = new Thread(work, "seidel-worker");
                    thread.setDaemon(true);
                    // It would inherit the loader of whichever plugin first needed a helper.
                    thread.setContextClassLoader(Seidel.class.getClassLoader());
                    return thread;
                });
    }
}
