package io.seidel.analysis;

import java.util.Locale;

/** What the spectral radii prove. Later versions may add constants. */
public enum Verdict {
    /** From every start; for a random method, almost surely and in mean square. */
    CONVERGES,
    /** The mean of many runs converges, but their mean square grows. A single run may do either. */
    CONVERGES_IN_EXPECTATION_ONLY,
    /** From almost every start; for a random method, in expectation. */
    DIVERGES,
    /** A radius is too close to 1 to tell, or could not be computed. */
    INCONCLUSIVE;

    /** The name as printed and in JSON, such as {@code converges-in-expectation-only}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
