package io.seidel.problems.svm;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.problems.rbf.KernelMatrix;
import io.seidel.problems.rbf.Points;
import io.seidel.problems.rbf.SignedKernel;
import java.util.Arrays;

/** A kernel function K, on points that are the columns of a matrix. */
sealed interface SvmKernel {
    /** Hᵢⱼ = sᵢsⱼK(pᵢ, pⱼ). */
    Hessian hessian(SparseMatrix points, double[] signs, Kernels kernels);

    /** Σⱼ weightⱼK(pⱼ, q) for each query q. Queries and points may differ in their number of features. */
    double[] sums(SparseMatrix points, double[] weights, SparseMatrix queries, Kernels kernels);

    /** The lines that describe it in a LIBSVM model. */
    String modelLines();

    /** pᵀq. */
    record Linear() implements SvmKernel {
        @Override
        public Hessian hessian(SparseMatrix points, double[] signs, Kernels kernels) {
            return Hessian.lowRank(new double[signs.length], points.scaled(Vectors.filled(points.rows(), 1), signs));
        }

        @Override
        public double[] sums(SparseMatrix points, double[] weights, SparseMatrix queries, Kernels kernels) {
            double[] sums = new double[queries.columns()];
            queries.multiplyTransposed(Arrays.copyOf(normal(points, weights), queries.rows()), sums);
            return sums;
        }

        @Override
        public String modelLines() {
            return "kernel_type linear\n";
        }

        /** Σⱼ weightⱼpⱼ, the normal of the separating plane. */
        static double[] normal(SparseMatrix points, double[] weights) {
            double[] normal = new double[points.rows()];
            points.multiply(weights, normal);
            return normal;
        }
    }

    /** exp(−γ‖p − q‖²). */
    record Rbf(double gamma, long cacheBytes) implements SvmKernel {
        /** Up to this many points, the whole matrix takes 32 MB or less. */
        private static final int LARGEST_DENSE = 2000;

        @Override
        public Hessian hessian(SparseMatrix points, double[] signs, Kernels kernels) {
            int n = signs.length;
            SignedKernel entries = new SignedKernel(new Points(points, gamma), signs, cacheBytes, kernels);
            return n <= LARGEST_DENSE && (long) Double.BYTES * n * n <= cacheBytes
                    ? entries.dense(kernels)
                    : Hessian.onDemand(n, entries);
        }

        @Override
        public double[] sums(SparseMatrix points, double[] weights, SparseMatrix queries, Kernels kernels) {
            return new KernelMatrix(new Points(queries, gamma), new Points(points, gamma), 0).times(weights, kernels);
        }

        @Override
        public String modelLines() {
            return "kernel_type rbf\ngamma " + gamma + "\n";
        }
    }
}
