package io.seidel.linalg;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.impl.SparseCCDoubleMatrix2D;
import cern.colt.matrix.tdouble.impl.SparseDoubleMatrix2D;
import cern.colt.matrix.tdouble.impl.SparseRCDoubleMatrix2D;

/** Takes Parallel Colt's matrices as input. For a dense Hessian, pass {@code matrix.toArray()} to the Hessian. */
public final class ColtMatrices {
    private ColtMatrices() {}

    /** Copies the non-zeros of any matrix or view. */
    public static SparseMatrix toSparse(DoubleMatrix2D matrix) {
        SparseMatrix.Builder builder = SparseMatrix.builder(matrix.rows(), matrix.columns());
        // Colt's generic traversals visit every cell or start its global thread pool, so each storage is read here.
        if (matrix instanceof SparseCCDoubleMatrix2D columns) {
            int[] starts = columns.getColumnPointers();
            for (int j = 0; j < matrix.columns(); j++) {
                for (int k = starts[j]; k < starts[j + 1]; k++) {
                    builder.add(columns.getRowIndexes()[k], j, columns.getValues()[k]);
                }
            }
        } else if (matrix instanceof SparseRCDoubleMatrix2D rows) {
            int[] starts = rows.getRowPointers();
            for (int i = 0; i < matrix.rows(); i++) {
                for (int k = starts[i]; k < starts[i + 1]; k++) {
                    builder.add(i, rows.getColumnIndexes()[k], rows.getValues()[k]);
                }
            }
        } else if (matrix instanceof SparseDoubleMatrix2D hashed && !matrix.isView()) {
            hashed.elements().forEachPair((cell, value) -> {
                builder.add((int) (cell / matrix.columns()), (int) (cell % matrix.columns()), value);
                return true;
            });
        } else {
            for (int i = 0; i < matrix.rows(); i++) {
                for (int j = 0; j < matrix.columns(); j++) {
                    double value = matrix.getQuick(i, j);
                    if (value != 0) {
                        builder.add(i, j, value);
                    }
                }
            }
        }
        return builder.build();
    }
}
