package io.seidel.inner.linear;

/** The linear solver {@code bicgstab}. */
public final class BicgstabPlugin extends ColtPlugin {
    @Override
    public String name() {
        return "bicgstab";
    }

    @Override
    public String summary() {
        return "Parallel Colt's preconditioned BiCGSTAB.";
    }
}
