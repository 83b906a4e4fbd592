package com.example.embedding;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.util.Modules;
import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.spi.OrderingPlugin;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Seidel in the host's own injector, with the host's threads and one plugin of the host's. */
final class Host {
    private Host() {}

    static void run() {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Module ownThreads = binder -> binder.bind(SeidelModule.EXECUTOR).toInstance(pool);
        Module ownPlugin = binder -> MapBinder.newMapBinder(binder, String.class, OrderingPlugin.class)
                .addBinding("backwards")
                .toInstance(new Backwards());
        Injector injector =
                Guice.createInjector(Modules.override(new SeidelModule()).with(ownThreads), ownPlugin);

        try (Seidel seidel = injector.getInstance(Seidel.class)) {
            Pipeline pipeline = Pipeline.named("admm").with("inner.ordering", "backwards");
            Solution solution = seidel.solve(Watcher.portfolio(seidel), pipeline, Settings.defaults());
            System.out.println("in the host's injector: " + solution.status().label());
        } finally {
            pool.shutdown();
        }
    }
}
