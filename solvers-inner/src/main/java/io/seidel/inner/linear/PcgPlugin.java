package io.seidel.inner.linear;

/** The linear solver {@code pcg}. */
public final class PcgPlugin extends ColtPlugin {
    @Override
    public String name() {
        return "pcg";
    }

    @Override
    public String summary() {
        return "Parallel Colt's preconditioned conjugate gradients.";
    }
}
