package io.seidel.internal.kernel;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;

/** Makes kernels that run on the calling thread; {@link Kernels#using} spreads them over more. */
public final class KernelLoader {
    private KernelLoader() {}

    /** The fastest kernels that this JVM can run. */
    public static Kernels best() {
        return scalar();
    }

    /** The twin that runs on every JVM. */
    public static Kernels scalar() {
        return new BlockedKernels(new ScalarPrimitives(), Workers.serial());
    }
}
