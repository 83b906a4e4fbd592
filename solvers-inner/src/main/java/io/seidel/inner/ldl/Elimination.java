package io.seidel.inner.ldl;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_counts;
import edu.emory.mathcs.csparsej.tdouble.Dcs_etree;
import edu.emory.mathcs.csparsej.tdouble.Dcs_post;

/**
 * An elimination order, with its tree and its cost. The order is a postorder of the tree.
 *
 * @param permutation the original index of each pivot
 * @param parents each pivot's parent in the elimination tree, or -1 at a root
 * @param counts the entries in each column of L, its diagonal included
 */
record Elimination(UpperPattern matrix, int[] permutation, int[] parents, int[] counts, long entries, double flops) {
    /** Analyses an order, and rearranges it into a postorder with the same fill. */
    static Elimination of(UpperPattern matrix, int[] order) {
        int n = matrix.order();
        PermutedTriangle upper = PermutedTriangle.upper(matrix, order);
        Dcs view = new UpperPattern(n, upper.starts(), upper.rows()).asCsparse();
        int[] tree = Dcs_etree.cs_etree(view, false);
        int[] postorder = Dcs_post.cs_post(tree, n);
        int[] columnCounts = Dcs_counts.cs_counts(view, tree, postorder, false);

        int[] position = PermutedTriangle.inverse(postorder);
        int[] permutation = new int[n];
        int[] parents = new int[n];
        int[] counts = new int[n];
        long entries = 0;
        double flops = 0;
        for (int k = 0; k < n; k++) {
            int old = postorder[k];
            permutation[k] = order[old];
            parents[k] = tree[old] < 0 ? -1 : position[tree[old]];
            counts[k] = columnCounts[old];
            entries += counts[k];
            flops += (double) counts[k] * counts[k];
        }
        return new Elimination(matrix, permutation, parents, counts, entries, flops);
    }

    int order() {
        return permutation.length;
    }

    /** The expected sign of each pivot, when the first {@code positive} original indices are the positive ones. */
    byte[] signs(int positive) {
        byte[] signs = new byte[permutation.length];
        for (int k = 0; k < signs.length; k++) {
            signs[k] = (byte) (permutation[k] < positive ? 1 : -1);
        }
        return signs;
    }
}
