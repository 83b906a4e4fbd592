package io.seidel.inner.ldl.order;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;

/** The upper triangle of a symmetric pattern, by compressed columns, with every diagonal entry present. */
public record UpperPattern(int order, int[] starts, int[] rows) {
    /** Also demands sorted rows, which a permuted pattern does not have. */
    public static UpperPattern checked(int order, int[] starts, int[] rows) {
        if (order < 0 || starts.length <= order || starts[0] != 0) {
            throw new IllegalArgumentException(
                    "a pattern of order " + order + " needs " + (order + 1L) + " column starts, the first of them 0");
        }
        for (int j = 0; j < order; j++) {
            checkColumn(j, rows, starts[j], starts[j + 1]);
        }
        return new UpperPattern(order, starts, rows);
    }

    private static void checkColumn(int j, int[] rows, int start, int end) {
        if (end <= start || end > rows.length || rows[end - 1] != j) {
            throw new IllegalArgumentException("column " + j + " does not end with its diagonal entry");
        }
        int previous = -1;
        for (int p = start; p < end; p++) {
            if (rows[p] <= previous) {
                throw new IllegalArgumentException("row " + rows[p] + " is out of order in column " + j);
            }
            previous = rows[p];
        }
    }

    public int entries() {
        return starts[order];
    }

    /** The off-diagonal entries in each row of the whole symmetric matrix. */
    int[] degrees() {
        int[] degrees = new int[order];
        for (int j = 0; j < order; j++) {
            countColumn(j, degrees);
        }
        return degrees;
    }

    private void countColumn(int j, int[] degrees) {
        int diagonal = starts[j + 1] - 1;
        degrees[j] += diagonal - starts[j];
        for (int p = starts[j]; p < diagonal; p++) {
            degrees[rows[p]]++;
        }
    }

    /** A view for CSparse, which only reads it. */
    public Dcs asCsparse() {
        Dcs view = new Dcs();
        view.m = order;
        view.n = order;
        view.p = starts;
        view.i = rows;
        view.nzmax = entries();
        view.nz = -1;
        return view;
    }
}
