package io.seidel.loading;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.solve.Settings;
import io.seidel.solve.Status;
import io.seidel.spi.OrderingPlugin;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A host that reloads its plugins for ever must not run out of threads or memory. */
class LeakTest extends InFolder {
    private static final int ROUNDS = 1000;
    private static final int COLLECTIONS = 50;

    @Test
    void closingLetsGoOfThreadsAndLoaders() throws IOException, InterruptedException {
        String create = "public Ordering create(Options o, Context c) { c.workers().run(2, (task, worker) -> {});"
                + "return sweep -> new int[] {0}; }";
        install(TestJar.plugin("Ordering", "mine", create), "mine.jar");
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        SeidelModule module = new SeidelModule().addPluginFolder(folder);
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            loaders.add(round(module));
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("seidel") && !before.contains(thread)) {
                // Well short of the time after which an idle thread ends by itself.
                thread.join(2000);
                assertThat(thread.isAlive()).isFalse();
            }
        }
        for (int k = 0; k < COLLECTIONS && !loaders.isEmpty(); k++) {
            System.gc();
            loaders.removeIf(loader -> loader.refersTo(null));
        }
        assertThat(loaders.size()).isZero();
        // The module is still in use, so it cannot be what holds them.
        Seidel.create(module).close();
    }

    private static WeakReference<ClassLoader> round(SeidelModule module) {
        Injector injector = Guice.createInjector(module);
        Pipeline pipeline = Pipeline.named("admm").with("inner.ordering", "mine");
        try (Seidel seidel = injector.getInstance(Seidel.class)) {
            assertThat(seidel.solve(LINE, pipeline, Settings.defaults().withThreads(2))
                            .status())
                    .isEqualTo(Status.SOLVED);
        }
        Map<String, OrderingPlugin> orderings = injector.getInstance(new Key<Map<String, OrderingPlugin>>() {});
        return new WeakReference<>(orderings.get("mine").getClass().getClassLoader());
    }
}
