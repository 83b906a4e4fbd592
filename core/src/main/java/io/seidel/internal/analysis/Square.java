package io.seidel.internal.analysis;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import io.seidel.analysis.Eigenvalue;
import io.seidel.linalg.Kernels;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A dense square matrix, column after column. */
record Square(int order, double[] entries) {
    Square(int order) {
        this(order, new double[order * order]);
    }

    double get(int i, int j) {
        return entries[i + j * order];
    }

    void add(int i, int j, double value) {
        entries[i + j * order] += value;
    }

    /** out ← out + weight · this · otherᵀ. */
    void addTimesTransposed(double weight, Square other, Square out, Kernels kernels) {
        kernels.rankUpdate(
                false, order, order, order, weight, entries, 0, order, other.entries, 0, order, out.entries, 0, order);
    }

    DenseDoubleEigenvalueDecomposition decompose() {
        DoubleMatrix2D matrix = new DenseDoubleMatrix2D(order, order);
        for (int j = 0; j < order; j++) {
            for (int i = 0; i < order; i++) {
                matrix.setQuick(i, j, get(i, j));
            }
        }
        return new DenseDoubleEigenvalueDecomposition(matrix);
    }

    /** Largest modulus first. */
    List<Eigenvalue> eigenvalues() {
        DenseDoubleEigenvalueDecomposition decomposition = decompose();
        double[] real = decomposition.getRealEigenvalues().toArray();
        double[] imaginary = decomposition.getImagEigenvalues().toArray();
        return IntStream.range(0, order)
                .mapToObj(k -> new Eigenvalue(real[k], imaginary[k]))
                .sorted(Comparator.comparingDouble(Eigenvalue::modulus).reversed())
                .toList();
    }
}
