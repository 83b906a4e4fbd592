package io.seidel.inner.ldl;

import edu.emory.mathcs.csparsej.tdouble.Dcs_amd;
import java.util.Arrays;

/** The approximate minimum degree order of Amestoy, Davis and Duff. */
final class MinimumDegree {
    private static final int SYMMETRIC = 1;

    private MinimumDegree() {}

    static int[] order(UpperPattern matrix) {
        int n = matrix.order();
        if (n <= 2 || matrix.entries() == n) {
            int[] natural = new int[n];
            for (int k = 0; k < n; k++) {
                natural[k] = k;
            }
            return natural;
        }
        return Arrays.copyOf(Dcs_amd.cs_amd(SYMMETRIC, matrix.asCsparse()), n);
    }
}
