package io.seidel.problems.mps;

import static io.seidel.problems.text.Excerpt.quote;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.problems.text.TextFile;
import io.seidel.problems.text.Triplets;
import io.seidel.problems.text.Warnings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What QUADOBJ, QSECTION or QMATRIX says: the matrix H. */
final class Quadratic {
    /** Mirrored entries may differ by this share of their size, as when printed to ten digits. */
    private static final double PRINTING_ERROR = 1e-9;
    /** Or by this share of their diagonals' size, as when a sum has cancelled. */
    private static final double CANCELLATION_ERROR = 1e-14;

    private final TextFile file;
    private final Warnings warnings;
    private final Columns columns;
    private final Triplets entries = new Triplets();
    private @Nullable Section form;

    Quadratic(TextFile file, Warnings warnings, Columns columns) {
        this.file = file;
        this.warnings = warnings;
        this.columns = columns;
    }

    /** Notes the header of a quadratic section. */
    void open(Section section, long line) {
        if (form != null && (form == Section.QMATRIX) != (section == Section.QMATRIX)) {
            throw file.error(line, "the file has both " + form + " and " + section + "; give the objective in one");
        }
        form = section;
    }

    void read(Fields fields) {
        fields.endNamedPairs(columns::contains, "a column, then one or two pairs of a column and a number");
        int first = columns.mentioned(fields, 0).index;
        for (int k = 1; k < fields.count(); k += 2) {
            entries.add(first, columns.mentioned(fields, k).index, fields.coefficient(k + 1), fields.line());
        }
    }

    Hessian hessian() {
        int n = columns.all().size();
        SparseMatrix given;
        try {
            given = entries.toMatrix(n, n);
        } catch (InvalidInputException e) {
            throw file.error("repeated entries of " + form + " add up to infinity");
        }
        if (given.entries() < entries.size()) {
            for (int k : entries.repeats()) {
                warnings.add(
                        "repeat in Q", () -> file.at(entries.line(k)) + place(k) + " is repeated; they are summed");
            }
        }
        return Hessian.lowerTriangle(form == Section.QMATRIX ? halfOfWhole(given) : folded(given));
    }

    /** Moves every entry to the lower triangle. */
    private SparseMatrix folded(SparseMatrix given) {
        SparseMatrix.Builder builder = SparseMatrix.builder(given.rows(), given.rows());
        for (int j = 0; j < given.columns(); j++) {
            for (int k = given.start(j); k < given.end(j); k++) {
                builder.add(Math.max(given.row(k), j), Math.min(given.row(k), j), given.value(k));
            }
        }
        SparseMatrix lower = builder.build();
        if (lower.entries() < given.entries()) {
            int k = firstMirrored();
            throw file.error(
                    entries.line(k),
                    place(k) + " mirrors an earlier one, but " + form
                            + " takes one triangle; for the whole matrix use QMATRIX");
        }
        return lower;
    }

    /** The first entry that repeats another only once both are in the lower triangle. */
    private int firstMirrored() {
        Triplets lower = new Triplets();
        for (int k = 0; k < entries.size(); k++) {
            lower.add(Math.max(entries.row(k), entries.column(k)), Math.min(entries.row(k), entries.column(k)), 0, 0);
        }
        int[] plainRepeats = entries.repeats();
        return Arrays.stream(lower.repeats())
                .filter(k -> Arrays.binarySearch(plainRepeats, k) < 0)
                .findFirst()
                .orElseThrow();
    }

    /** The lower triangle of a matrix that must be symmetric to rounding. */
    private SparseMatrix halfOfWhole(SparseMatrix whole) {
        for (int k = 0; k < entries.size(); k++) {
            requireSymmetric(whole, k);
        }
        SparseMatrix.Builder lower = SparseMatrix.builder(whole.rows(), whole.rows());
        for (int j = 0; j < whole.columns(); j++) {
            for (int k = whole.start(j); k < whole.end(j); k++) {
                int i = whole.row(k);
                if (i >= j) {
                    lower.add(i, j, whole.value(k) + (whole.get(j, i) - whole.value(k)) / 2);
                }
            }
        }
        return lower.build();
    }

    private void requireSymmetric(SparseMatrix whole, int k) {
        int i = entries.row(k);
        int j = entries.column(k);
        double value = whole.get(i, j);
        double mirror = whole.get(j, i);
        double diagonals = Math.sqrt(Math.abs(whole.get(i, i))) * Math.sqrt(Math.abs(whole.get(j, j)));
        if (Math.abs(value - mirror) > PRINTING_ERROR * Math.abs(value) + CANCELLATION_ERROR * diagonals) {
            throw file.error(
                    entries.line(k),
                    "QMATRIX is not symmetric: " + place(k) + " is " + value + ", but its mirror is " + mirror
                            + "; for one triangle use QUADOBJ");
        }
    }

    private String place(int k) {
        return "entry (" + quote(columns.all().get(entries.row(k)).name) + ", "
                + quote(columns.all().get(entries.column(k)).name) + ")";
    }
}
