package io.seidel.problems.matrixmarket;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.problems.modelfile.Symmetry;
import io.seidel.problems.modelfile.Triplets;
import io.seidel.problems.text.TextFile;
import io.seidel.problems.text.Warnings;
import java.util.BitSet;

/**
 * The entries of one file, which become H, A or a vector once the sizes are known to be sound.
 *
 * @param name the part and its path, for messages about two files
 * @param mirror as in {@link Header}
 * @param stored how many entries the file has, zeros included
 */
record MatrixFile(
        String name, TextFile file, long sizeLine, int rows, int columns, int mirror, Triplets entries, long stored) {
    String shape() {
        return rows + " x " + columns;
    }

    InvalidInputException sizeError(String message) {
        return file.error(sizeLine, message);
    }

    /** The length of a row or column vector. */
    int length() {
        if (rows != 1 && columns != 1) {
            throw sizeError("expected a vector, n x 1 or 1 x n, but this is " + shape());
        }
        return rows * columns;
    }

    double[] vector(boolean mayBeInfinite, Warnings warnings) {
        double[] vector = new double[length()];
        BitSet given = new BitSet();
        for (int k = 0; k < entries.size(); k++) {
            int place = entries.row(k) + entries.column(k);
            if (given.get(place)) {
                warnOfRepeat(k, warnings);
            }
            given.set(place);
            vector[place] += entries.value(k);
            if (mayBeInfinite ? Double.isNaN(vector[place]) : !Double.isFinite(vector[place])) {
                throw notFinite(k);
            }
        }
        return vector;
    }

    SparseMatrix matrix(Warnings warnings) {
        SparseMatrix given = summed(warnings);
        if (mirror == 0) {
            return given;
        }
        SparseMatrix lower = folded(given);
        SparseMatrix.Builder whole = SparseMatrix.builder(rows, columns).addAll(0, 0, lower);
        for (int j = 0; j < columns; j++) {
            for (int k = lower.start(j); k < lower.end(j); k++) {
                if (lower.row(k) != j) {
                    whole.add(j, lower.row(k), mirror * lower.value(k));
                }
            }
        }
        return whole.build();
    }

    Hessian hessian(Warnings warnings) {
        if (mirror < 0) {
            throw file.error("H must be symmetric, not skew-symmetric");
        }
        SparseMatrix given = summed(warnings);
        if (mirror > 0) {
            return Hessian.lowerTriangle(folded(given));
        }
        return Hessian.lowerTriangle(Symmetry.lowerHalf(
                entries,
                given,
                (k, values) ->
                        error(k, values + "; H must be symmetric, and one triangle needs 'symmetric' in the header")));
    }

    private SparseMatrix summed(Warnings warnings) {
        for (int k = 0; k < entries.size(); k++) {
            if (Double.isInfinite(entries.value(k))) {
                throw notFinite(k);
            }
        }
        SparseMatrix given;
        try {
            given = entries.toMatrix(rows, columns);
        } catch (InvalidInputException e) {
            throw file.error("repeated entries add up to infinity");
        }
        if (given.entries() < entries.size()) {
            for (int k : entries.repeats()) {
                warnOfRepeat(k, warnings);
            }
        }
        return given;
    }

    private SparseMatrix folded(SparseMatrix given) {
        entries.reserveMirrors();
        return Symmetry.folded(
                entries, given, mirror, k -> error(k, " mirrors an earlier one; a whole matrix is 'general'"));
    }

    private void warnOfRepeat(int k, Warnings warnings) {
        warnings.add(name, () -> file.at(entries.line(k)) + place(k) + " is repeated; they are summed");
    }

    private InvalidInputException notFinite(int k) {
        return error(k, " is not finite; only l, u, lb and ub may hold infinities, one to a place");
    }

    private InvalidInputException error(int k, String predicate) {
        return file.error(entries.line(k), place(k) + predicate);
    }

    private String place(int k) {
        return "entry (" + (entries.row(k) + 1) + ", " + (entries.column(k) + 1) + ")";
    }
}
