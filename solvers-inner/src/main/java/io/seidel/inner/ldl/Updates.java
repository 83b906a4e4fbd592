package io.seidel.inner.ldl;

/**
 * For each panel, the earlier panels that update it, ascending.
 *
 * @param firstRows the first row of the source, counted from its top, that is a column of the updated panel
 */
record Updates(int[] starts, int[] sources, int[] firstRows) {
    static Updates of(Panels panels) {
        // Counts go two places on, so that filling moves each start into its own place.
        int[] starts = new int[panels.count + 2];
        for (int s = 0; s < panels.count; s++) {
            count(panels, s, starts);
        }
        for (int s = 0; s < panels.count; s++) {
            starts[s + 2] += starts[s + 1];
        }
        int total = starts[panels.count + 1];
        Updates updates = new Updates(starts, new int[total], new int[total]);
        for (int s = 0; s < panels.count; s++) {
            updates.fill(panels, s);
        }
        return updates;
    }

    private static void count(Panels panels, int source, int[] starts) {
        int previous = source;
        for (int p = panels.rowStarts[source]; p < panels.rowStarts[source + 1]; p++) {
            int target = panels.panelOf[panels.rows[p]];
            if (target != previous) {
                starts[target + 2]++;
                previous = target;
            }
        }
    }

    private void fill(Panels panels, int source) {
        int previous = source;
        for (int p = panels.rowStarts[source]; p < panels.rowStarts[source + 1]; p++) {
            int target = panels.panelOf[panels.rows[p]];
            if (target != previous) {
                int slot = starts[target + 1]++;
                sources[slot] = source;
                firstRows[slot] = p - panels.rowStarts[source];
                previous = target;
            }
        }
    }
}
