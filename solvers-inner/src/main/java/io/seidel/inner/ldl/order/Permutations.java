package io.seidel.inner.ldl.order;

/** Permutations, as the list of the old index at each new place. */
public final class Permutations {
    private Permutations() {}

    static int[] identity(int n) {
        int[] identity = new int[n];
        for (int k = 0; k < n; k++) {
            identity[k] = k;
        }
        return identity;
    }

    public static int[] inverse(int[] permutation) {
        int[] position = new int[permutation.length];
        for (int k = 0; k < permutation.length; k++) {
            position[permutation[k]] = k;
        }
        return position;
    }

    /** The indices in ascending order of their keys, which are below {@code bound}. Ties keep their order. */
    public static int[] sorting(int[] keys, int bound) {
        int[] next = new int[bound + 1];
        for (int key : keys) {
            next[key + 1]++;
        }
        for (int key = 0; key < bound; key++) {
            next[key + 1] += next[key];
        }
        int[] sorted = new int[keys.length];
        for (int k = 0; k < keys.length; k++) {
            sorted[next[keys[k]]++] = k;
        }
        return sorted;
    }
}
