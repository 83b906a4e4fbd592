package io.seidel.app;

/** Loads the Vector API without the warning that {@code --add-modules} prints on every run. */
final class VectorModule {
    private VectorModule() {}

    /**
     * Needs {@code --add-exports java.base/jdk.internal.module=io.seidel.app}.
     *
     * @return whether it worked; if not, the kernels are scalar
     */
    static boolean loadIfAllowed() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return false;
        }
    }
}
