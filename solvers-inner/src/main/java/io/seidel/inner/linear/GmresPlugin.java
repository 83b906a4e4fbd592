package io.seidel.inner.linear;

/** The linear solver {@code gmres}. */
public final class GmresPlugin extends ColtPlugin {
    @Override
    public String name() {
        return "gmres";
    }

    @Override
    public String summary() {
        return "Parallel Colt's preconditioned, restarted GMRES.";
    }
}
