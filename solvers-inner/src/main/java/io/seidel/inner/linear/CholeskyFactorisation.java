package io.seidel.inner.linear;

import io.seidel.linalg.SparseMatrix;
import io.seidel.spi.Context;
import io.seidel.spi.SaddlePointSystem;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dense Cholesky of the condensed system, over the free variables alone. */
final class CholeskyFactorisation implements Factorisation {
    /** Rows of A are multiplied out this many at a time. */
    private static final int PANEL = 64;

    private final DenseFactor factor = new DenseFactor();
    private @Nullable Condensed condensed;
    private int[] free = {};
    private double[] whole = {};
    private double[] packed = {};

    @Override
    public boolean factor(SaddlePointSystem system, Context context) {
        Condensed s = Condensed.of(system, system.regularisation(), condensed);
        condensed = s;
        free = IntStream.range(0, s.size()).filter(s::isFree).toArray();
        whole = whole.length == s.size() ? whole : new double[s.size()];
        packed = packed.length == s.size() ? packed : new double[s.size()];
        return factor.factor(free.length, lower -> assemble(s, lower, context), context.kernels());
    }

    private void assemble(Condensed s, double[] lower, Context context) {
        int size = free.length;
        for (int k = 0; k < size; k++) {
            context.workers().checkpoint();
            s.hessian.gather(free[k], free, lower, k * size);
            lower[k + k * size] += s.shift[free[k]];
        }
        int[] active = IntStream.range(0, s.weights.length)
                .filter(i -> s.weights[i] > 0)
                .toArray();
        SparseMatrix rows = s.matrix.select(active, free).transpose();
        double[] panel = new double[size * PANEL];
        int filled = 0;
        for (int r = 0; r < active.length; r++) {
            double weight = s.weights[active[r]];
            if (8 * (rows.end(r) - rows.start(r)) < size) {
                addOuterProduct(rows, r, weight, lower);
            } else {
                for (int k = rows.start(r); k < rows.end(r); k++) {
                    panel[rows.row(k) + filled * size] = Math.sqrt(weight) * rows.value(k);
                }
                filled++;
            }
            if (filled == PANEL || filled > 0 && r == active.length - 1) {
                context.kernels()
                        .rankUpdate(true, size, size, filled, 1, panel, 0, size, panel, 0, size, lower, 0, size);
                Arrays.fill(panel, 0);
                filled = 0;
            }
        }
    }

    private void addOuterProduct(SparseMatrix rows, int r, double weight, double[] lower) {
        for (int k = rows.start(r); k < rows.end(r); k++) {
            for (int below = k; below < rows.end(r); below++) {
                lower[rows.row(below) + rows.row(k) * free.length] += weight * rows.value(k) * rows.value(below);
            }
        }
    }

    @Override
    public void solve(double[] v, Context context) {
        Condensed s = Objects.requireNonNull(condensed);
        s.reduce(v, whole);
        for (int k = 0; k < free.length; k++) {
            packed[k] = whole[free[k]];
        }
        factor.solve(packed, context.kernels());
        for (int k = 0; k < free.length; k++) {
            whole[free[k]] = packed[k];
        }
        s.expand(whole, v, v);
    }
}
