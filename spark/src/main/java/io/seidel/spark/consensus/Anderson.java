package io.seidel.spark.consensus;

import io.seidel.linalg.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Anderson acceleration: it mixes the latest proposals so that their steps cancel as far as possible. The steps stay on
 * the executors, and only their inner products come here.
 */
final class Anderson {
    private static final int MEMORY = 20;
    /** Keeps the weights bounded where the steps are all alike. */
    private static final double RIDGE = 1e-10;

    private final Kernels kernels;
    /** Each summed over the parts. */
    private List<double[]> proposals = new ArrayList<>();
    /** Row k ends with the products of step k with the steps before it, and then with itself. */
    private List<double[]> products = new ArrayList<>();

    private boolean extrapolated;

    Anderson(Kernels kernels) {
        this.kernels = kernels;
    }

    void add(Report report) {
        proposals.add(report.proposals());
        products.add(report.products());
    }

    /** Whether the last mix led to a longer step. ADMM's own steps never grow, so that mix was of no use. */
    boolean hasOvershot() {
        int last = products.size() - 1;
        return extrapolated && !(product(last, last) <= product(last - 1, last - 1));
    }

    /** Goes on from the last sound proposal, as plain ADMM would, and starts a new history. */
    Mix restart() {
        return Mix.restart(products.size(), products.size() - (hasOvershot() ? 2 : 1));
    }

    /** Minimises ‖fₙ − Σₖ θₖ(fₙ − fₖ)‖ over θ, where fₙ is the last step. */
    Mix extrapolate() {
        int n = products.size() - 1;
        double[] normal = new double[n * n];
        double[] theta = new double[n];
        for (int k = 0; k < n; k++) {
            theta[k] = product(n, n) - product(n, k);
            for (int i = k; i < n; i++) {
                normal[i + k * n] = theta[k] - product(n, i) + product(i, k);
            }
            normal[k + k * n] += RIDGE * product(k, k);
        }
        if (!kernels.cholesky(n, normal, 0, n)) {
            return restart();
        }
        kernels.solveTriangular(false, n, normal, 0, n, theta, 0);
        kernels.solveTriangular(true, n, normal, 0, n, theta, 0);
        double[] weights = Arrays.copyOf(theta, n + 1);
        weights[n] = 1 - Arrays.stream(theta).sum();
        return new Mix(weights, Math.min(n + 1, MEMORY));
    }

    /** The sum of the parts' s under this mix. */
    double[] preview(Mix mix) {
        return mix.apply(proposals, proposals.get(0).length);
    }

    /** Follows the parts, which are about to apply this mix. */
    void adopt(Mix mix) {
        extrapolated = mix.kept() > 1;
        proposals = mix.trim(proposals);
        products = mix.trim(products);
    }

    private double product(int later, int earlier) {
        double[] row = products.get(later);
        return row[row.length - 1 - (later - earlier)];
    }
}
