package io.seidel.spark.consensus;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spark.internal.Sums;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * What the parts say about each shared variable, gathered once.
 *
 * @param holders how many parts have it
 * @param sizes Σ Hⱼⱼ + ‖column j of A‖²
 * @param linear its summed cost
 * @param l1 its summed l1 weight
 * @param lower with {@code upper}, its tightest bounds
 */
@DefaultSerializer(JavaSerializer.class)
record Survey(
        long parts, double[] holders, double[] sizes, double[] linear, double[] l1, double[] lower, double[] upper)
        implements Serializable {
    static final int VECTORS = 6;

    static Survey of(List<Subproblem> parts, int sharedCount) {
        Survey survey = new Survey(
                parts.size(),
                new double[sharedCount],
                new double[sharedCount],
                new double[sharedCount],
                new double[sharedCount],
                Vectors.filled(sharedCount, Double.NEGATIVE_INFINITY),
                Vectors.filled(sharedCount, Double.POSITIVE_INFINITY));
        parts.forEach(part -> survey.add(part.problem(), part.shared()));
        return survey;
    }

    Survey plus(Survey other) {
        double[] tightLower = new double[lower.length];
        double[] tightUpper = new double[upper.length];
        Arrays.setAll(tightLower, j -> Math.max(lower[j], other.lower[j]));
        Arrays.setAll(tightUpper, j -> Math.min(upper[j], other.upper[j]));
        return new Survey(
                parts + other.parts,
                Sums.of(holders, other.holders),
                Sums.of(sizes, other.sizes),
                Sums.of(linear, other.linear),
                Sums.of(l1, other.l1),
                tightLower,
                tightUpper);
    }

    /** Each variable's size in a mean part. */
    double[] weights() {
        double[] weights = new double[sizes.length];
        Arrays.setAll(weights, j -> sizes[j] > 0 ? sizes[j] / holders[j] : 1);
        return weights;
    }

    private void add(Problem problem, int[] shared) {
        double[] ownLinear = problem.linear();
        double[] ownL1 = problem.l1();
        double[] ownLower = problem.lower();
        double[] ownUpper = problem.upper();
        SparseMatrix matrix = problem.matrix();
        for (int k = 0; k < shared.length; k++) {
            int j = shared[k];
            holders[j]++;
            sizes[j] += problem.hessian().get(k, k);
            for (int entry = matrix.start(k); entry < matrix.end(k); entry++) {
                sizes[j] += matrix.value(entry) * matrix.value(entry);
            }
            linear[j] += ownLinear[k];
            l1[j] += ownL1[k];
            lower[j] = Math.max(lower[j], ownLower[k]);
            upper[j] = Math.min(upper[j], ownUpper[k]);
        }
    }
}
