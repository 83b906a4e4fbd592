package io.seidel.inner.linear;

import io.seidel.inner.ldl.SparseLdl;
import io.seidel.linalg.Vectors;
import io.seidel.spi.Context;
import io.seidel.spi.SaddlePointSystem;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sparse LDLᵀ of the whole system. The analysis lasts as long as the pattern does. */
final class LdlFactorisation implements Factorisation {
    private record Analysed(KktTriangle triangle, SparseLdl ldl, double[] lifted) {}

    private @Nullable Analysed analysed;

    @Override
    public boolean factor(SaddlePointSystem system, Context context) {
        Analysed current = analysed;
        if (current == null
                || current.triangle.hessian != system.hessian()
                || current.triangle.matrix != system.matrix()) {
            KktTriangle triangle = new KktTriangle(system.hessian(), system.matrix());
            SparseLdl ldl = current != null && triangle.hasPatternOf(current.triangle)
                    ? current.ldl
                    : SparseLdl.analyse(
                            triangle.order(),
                            triangle.starts,
                            triangle.rows,
                            system.matrix().columns(),
                            context.workers());
            current = new Analysed(triangle, ldl, new double[triangle.order()]);
            analysed = current;
        }
        return current.ldl.factor(current.triangle.values(system), context.kernels(), context.workers()) == 0;
    }

    @Override
    public void solve(double[] v, Context context) {
        Analysed current = Objects.requireNonNull(analysed);
        Vectors.copy(v, current.lifted);
        Arrays.fill(current.lifted, v.length, current.lifted.length, 0);
        current.ldl.solve(current.lifted, context.kernels(), context.workers());
        System.arraycopy(current.lifted, 0, v, 0, v.length);
    }
}
