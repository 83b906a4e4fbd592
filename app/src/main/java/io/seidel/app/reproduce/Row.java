package io.seidel.app.reproduce;

import org.jspecify.annotations.Nullable;

/**
 * One figure of an experiment.
 *
 * @param setting the problem and method, with their options
 * @param printed what the paper says; empty if it says nothing
 * @param ours a number or a word; null if it could not be computed
 * @param decimals how many a reader needs, if ours is a real number
 * @param remark why the two differ, or empty
 */
public record Row(
        String setting,
        String quantity,
        String printed,
        @Nullable Object ours,
        int decimals,
        String remark) {
    /** The papers print radii to four decimals. */
    private static final int USUAL_DECIMALS = 4;

    Row(String setting, String quantity, String printed, @Nullable Object ours) {
        this(setting, quantity, printed, ours, USUAL_DECIMALS, "");
    }

    Row withDecimals(int count) {
        return new Row(setting, quantity, printed, ours, count, remark);
    }

    Row withRemark(String text) {
        return new Row(setting, quantity, printed, ours, decimals, text);
    }
}
