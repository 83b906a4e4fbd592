package io.seidel.spark.internal;

import com.google.inject.Provider;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * The solver of this JVM. It has the plugins that the thread's class loader sees: in a task, those of the job's jars.
 */
public final class LocalSeidel {
    private final Seidel seidel;
    private final Kernels kernels;

    public LocalSeidel() {
        List<Provider<Kernels>> bound = new ArrayList<>();
        seidel = Seidel.create(new SeidelModule(), binder -> bound.add(binder.getProvider(Kernels.class)));
        kernels = bound.get(0).get();
    }

    public Seidel seidel() {
        return seidel;
    }

    /** New kernels, for one thread. */
    public Kernels kernels() {
        return kernels.using(Workers.serial());
    }
}
