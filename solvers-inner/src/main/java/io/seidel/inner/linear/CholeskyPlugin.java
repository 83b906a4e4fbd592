package io.seidel.inner.linear;

/** The linear solver {@code cholesky}. */
public final class CholeskyPlugin extends DirectPlugin {
    @Override
    public String name() {
        return "cholesky";
    }

    @Override
    public String summary() {
        return "Dense Cholesky of the system with its rows eliminated; for a dense H.";
    }

    @Override
    Factorisation newFactorisation() {
        return new CholeskyFactorisation();
    }
}
