package io.seidel.inner.linear;

/** The linear solver {@code ldl}. */
public final class LdlPlugin extends DirectPlugin {
    @Override
    public String name() {
        return "ldl";
    }

    @Override
    public String summary() {
        return "Sparse LDL' of the whole saddle-point system, in a fill-reducing order.";
    }

    @Override
    Factorisation newFactorisation() {
        return new LdlFactorisation();
    }
}
