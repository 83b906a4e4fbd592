package io.seidel.analysis;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The spectrum of one iteration's matrix M on (x, y), taken from the plugins that really run. Where solutions are not
 * unique, M has eigenvalue 1 along the solution set; those directions are left out, so the radii measure the distance
 * to that set. Seidel implements this.
 */
public interface Convergence {
    /** The name of the method that was analysed. */
    String method();

    /** What the radii prove. */
    Verdict verdict();

    /** The verdict in plain words, with the rate and any caveat. */
    String explanation();

    /** ρ(E[M]). */
    double meanRadius();

    /** ρ(E[M ⊗ M]); empty when it is too costly to compute. */
    OptionalDouble secondMomentRadius();

    /** Whether every random outcome was listed, as opposed to sampled. */
    boolean exact();

    /** How many outcomes were listed or sampled; 1 for a deterministic method. */
    int outcomes();

    /** The dimension of the solution set in (x, y); 0 when the solution is unique. */
    int solutionSetDimension();

    /** The eigenvalues of E[M], largest modulus first. */
    List<Eigenvalue> eigenvalues();
}
