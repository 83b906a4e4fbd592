package io.seidel.problems.portfolio;

import io.seidel.linalg.Kernels;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.problems.memory.DenseSquare;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named assets with their mean returns μ and sample covariance V = DᵀD. */
final class Market {
    static final String EXPECTED_RETURN = "expectedReturn";
    static final String VOLATILITY = "volatility";
    static final String WEIGHTS = "weights";

    private final List<String> names;
    private final int periods;
    private final double[] means;
    /** D, period after period: the returns less their means, over √(periods − 1). */
    private final double[] deviations;

    /** @param returns for each asset, at least two */
    Market(List<String> names, double[][] returns) {
        this.names = names;
        int n = names.size();
        periods = returns[0].length;
        means = new double[n];
        deviations = new double[Math.multiplyExact(n, periods)];
        for (int j = 0; j < n; j++) {
            means[j] = Arrays.stream(returns[j]).sum() / periods;
            for (int t = 0; t < periods; t++) {
                deviations[j + t * n] = (returns[j][t] - means[j]) / Math.sqrt(periods - 1.0);
            }
        }
    }

    int assets() {
        return names.size();
    }

    List<String> names() {
        return names;
    }

    double[] means() {
        return means.clone();
    }

    /** H of the given size, such that ½xᵀHx = scale · wᵀ(V + ridge · I)w when x starts with w. */
    Hessian hessian(int size, double scale, double ridge, Kernels kernels) {
        int n = assets();
        double[] diagonal = Arrays.copyOf(Vectors.filled(n, 2 * scale * ridge), size);
        if (n > periods) {
            SparseMatrix.Builder factor = SparseMatrix.builder(periods, size);
            for (int k = 0; k < deviations.length; k++) {
                factor.add(k / n, k % n, Math.sqrt(2 * scale) * deviations[k]);
            }
            return Hessian.lowRank(diagonal, factor.build());
        }
        double[] h = DenseSquare.allocate(size, 0, "a table of " + n + " assets", "exclude some");
        kernels.rankUpdate(true, n, n, periods, 2 * scale, deviations, 0, n, deviations, 0, n, h, 0, size);
        for (int j = 0; j < n; j++) {
            h[j + j * size] += diagonal[j];
            for (int i = j + 1; i < n; i++) {
                h[j + i * size] = h[i + j * size];
            }
        }
        return Hessian.denseInPlace(size, h);
    }

    /** The details of the portfolio with these weights. */
    Map<String, Object> describe(double[] weights) {
        int n = assets();
        double variance = 0;
        for (int t = 0; t < periods; t++) {
            double deviation = Vectors.dot(weights, Arrays.copyOfRange(deviations, t * n, (t + 1) * n));
            variance += deviation * deviation;
        }
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int j = 0; j < n; j++) {
            byName.put(names.get(j), weights[j]);
        }
        Map<String, Object> details = new LinkedHashMap<>();
        details.put(WEIGHTS, byName);
        details.put("variance", variance);
        details.put(VOLATILITY, Math.sqrt(variance));
        details.put(EXPECTED_RETURN, Vectors.dot(means, weights));
        return details;
    }
}
