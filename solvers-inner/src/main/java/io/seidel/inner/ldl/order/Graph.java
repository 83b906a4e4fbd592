package io.seidel.inner.ldl.order;

import java.util.Arrays;

/** An undirected graph by adjacency lists. Weights count the original vertices and edges that were merged into one. */
record Graph(int size, int[] starts, int[] neighbours, int[] edgeWeights, int[] weights) {
    static Graph of(UpperPattern matrix) {
        int n = matrix.order();
        int[] next = matrix.degrees();
        int[] starts = new int[n + 1];
        for (int v = 0; v < n; v++) {
            starts[v + 1] = starts[v] + next[v];
            next[v] = starts[v];
        }
        int[] neighbours = new int[starts[n]];
        for (int v = 0; v < n; v++) {
            for (int p = matrix.starts()[v]; p < matrix.starts()[v + 1] - 1; p++) {
                int u = matrix.rows()[p];
                neighbours[next[u]++] = v;
                neighbours[next[v]++] = u;
            }
        }
        return unweighted(n, starts, neighbours);
    }

    private static Graph unweighted(int size, int[] starts, int[] neighbours) {
        int[] ones = new int[Math.max(size, starts[size])];
        Arrays.fill(ones, 1);
        return new Graph(size, starts, neighbours, ones, ones);
    }

    int degree(int v) {
        return starts[v + 1] - starts[v];
    }

    /**
     * The subgraph on the listed vertices, numbered in that order.
     *
     * @param local scratch with an entry for each vertex, zero before and after
     */
    Graph induced(int[] vertices, int[] local) {
        int edges = 0;
        for (int k = 0; k < vertices.length; k++) {
            local[vertices[k]] = k + 1;
            edges += degree(vertices[k]);
        }
        int[] newStarts = new int[vertices.length + 1];
        int[] newNeighbours = new int[edges];
        for (int k = 0; k < vertices.length; k++) {
            newStarts[k + 1] = copyNeighbours(vertices[k], local, newNeighbours, newStarts[k]);
        }
        for (int v : vertices) {
            local[v] = 0;
        }
        return unweighted(vertices.length, newStarts, newNeighbours);
    }

    private int copyNeighbours(int v, int[] local, int[] to, int start) {
        int end = start;
        for (int p = starts[v]; p < starts[v + 1]; p++) {
            if (local[neighbours[p]] > 0) {
                to[end++] = local[neighbours[p]] - 1;
            }
        }
        return end;
    }

    UpperPattern asPattern() {
        int[] columnStarts = new int[size + 1];
        int[] rows = new int[size + starts[size] / 2];
        int end = 0;
        for (int v = 0; v < size; v++) {
            for (int p = starts[v]; p < starts[v + 1]; p++) {
                if (neighbours[p] < v) {
                    rows[end++] = neighbours[p];
                }
            }
            rows[end++] = v;
            columnStarts[v + 1] = end;
        }
        return new UpperPattern(size, columnStarts, rows);
    }
}
