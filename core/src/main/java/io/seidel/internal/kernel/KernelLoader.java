package io.seidel.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes kernels that run on the calling thread; {@link Kernels#using} spreads them over more. */
public final class KernelLoader {
    private KernelLoader() {}

    /** The vector kernels if this JVM has {@code jdk.incubator.vector} and compiles it well, else the scalar twin. */
    public static Kernels best() {
        Kernels vector = vector();
        return vector == null ? scalar() : new SizeSwitch(scalar(), vector);
    }

    /** The twin that runs on every JVM. */
    public static Kernels scalar() {
        return new BlockedKernels(new ScalarPrimitives(), Workers.serial());
    }

    /** Kernels that use vectors even for small calls, or null where vectors do not pay. */
    static @Nullable Kernels vector() {
        try {
            // The boot layer would miss a module that was loaded after start-up.
            Module vectorApi = Class.forName(
                            "jdk.incubator.vector.DoubleVector", false, ClassLoader.getSystemClassLoader())
                    .getModule();
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            if (vm == null || !vectorsPay(flag -> vm.getVMOption(flag).getValue())) {
                return null;
            }
            // Requiring an incubator module would make every dependent build warn.
            KernelLoader.class.getModule().addReads(vectorApi);
            Primitives primitives = Class.forName("io.seidel.internal.kernel.VectorPrimitives")
                    .asSubclass(Primitives.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return new BlockedKernels(primitives, Workers.serial());
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException | SecurityException e) {
            // The module is absent, or this is not HotSpot with C2 and the flags are unknown.
            return null;
        }
    }

    /** Without C2, fused multiply-add or 128-bit registers, the Vector API is emulated and far slower than loops. */
    static boolean vectorsPay(UnaryOperator<String> flags) {
        boolean reachesC2 = flags.apply("TieredCompilation").equals("false")
                || (flags.apply("TieredStopAtLevel").equals("4")
                        && !flags.apply("CompilationMode").equals("quick-only"));
        return reachesC2
                && flags.apply("UseCompiler").equals("true")
                && flags.apply("UseFMA").equals("true")
                && Integer.parseInt(flags.apply("MaxVectorSize")) >= 16;
    }
}
