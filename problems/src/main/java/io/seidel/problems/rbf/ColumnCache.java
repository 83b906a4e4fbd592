package io.seidel.problems.rbf;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A bounded, thread-safe store of columns. A column is admitted on its second request at the earliest, and displaces
 * only one that has lain unused since before its previous request. So neither a single scan nor a cycle through more
 * columns than fit can flush the store. Arrays are never reused, since another thread may still be reading them.
 */
final class ColumnCache {
    private final long capacity;
    private final int length;
    private final long[] lastRequest;
    /** The least recently used comes first. */
    private final Map<Integer, double[]> held = new LinkedHashMap<>(16, 0.75f, true);

    private long clock;
    private int promised;

    /** @param length the number of entries in each column */
    ColumnCache(int columns, int length, long bytes) {
        this.length = length;
        capacity = bytes / Double.BYTES / length;
        lastRequest = new long[columns];
    }

    /**
     * The answer to a request, by column number.
     *
     * @param found columns to read
     * @param blank columns to fill in
     */
    record Loan(Map<Integer, double[]> found, Map<Integer, double[]> blank) {}

    /** Every loan must be {@linkplain #settle settled}. */
    synchronized Loan borrow(int[] columns) {
        Loan loan = new Loan(new HashMap<>(), new LinkedHashMap<>());
        clock++;
        for (int j : columns) {
            double[] column = held.get(j);
            if (column != null) {
                loan.found.put(j, column);
                lastRequest[j] = clock;
            }
        }
        for (int j : columns) {
            if (lastRequest[j] > 0 && lastRequest[j] < clock && makeRoom(loan.blank.size(), lastRequest[j])) {
                loan.blank.put(j, new double[length]);
            }
            lastRequest[j] = clock;
        }
        promised += loan.blank.size();
        return loan;
    }

    /** Keeps the loan's new columns if they were filled in to the end. */
    synchronized void settle(Loan loan, boolean filled) {
        promised -= loan.blank.size();
        if (filled) {
            held.putAll(loan.blank);
        }
    }

    private boolean makeRoom(int taken, long previousRequest) {
        if (held.size() + promised + taken < capacity) {
            return true;
        }
        return held.keySet().stream()
                .findFirst()
                .filter(oldest -> lastRequest[oldest] < previousRequest)
                .map(held::remove)
                .isPresent();
    }
}
