package io.seidel.internal.prepare;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.model.RunningProduct;
import io.seidel.spi.Iterate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The user's problem beside the scaled minimisation that plugins see, and the way between them. Multipliers on the
 * user's side are those of the minimisation.
 */
public final class Preparation {
    private final Problem original;
    private final Scaling scaling;
    private final Problem working;

    /** @param earlier what was prepared for the last solve; matrices that have not changed keep their scaled form */
    public Preparation(Problem original, boolean scale, @Nullable Preparation earlier) {
        this.original = original;
        if (earlier != null && earlier.hasMatricesOf(original)) {
            scaling = earlier.scaling;
            working = scaling.apply(original, earlier.working.hessian(), earlier.working.matrix());
        } else {
            scaling = scale ? Scaling.ruiz(original) : Scaling.none(original);
            working = scaling.apply(original, scaling.apply(original.hessian()), scaling.apply(original.matrix()));
        }
    }

    private boolean hasMatricesOf(Problem other) {
        return original.hessian() == other.hessian()
                && original.matrix() == other.matrix()
                && original.sense() == other.sense()
                && original.terms().equals(other.terms());
    }

    public Problem original() {
        return original;
    }

    public Problem working() {
        return working;
    }

    /** Writes the iterate's x and y in the user's units. */
    public void restore(Iterate iterate, double[] x, double[] y) {
        double cost = Math.abs(scaling.cost());
        for (int j = 0; j < x.length; j++) {
            x[j] = iterate.x()[j] * scaling.columns()[j];
        }
        for (int i = 0; i < y.length; i++) {
            y[i] = iterate.y()[i] * scaling.rows()[i] / cost;
        }
    }

    /** Hx at the user's x, by way of the running product of the working problem. */
    public void restoreProduct(double[] x, RunningProduct product, double[] out) {
        Arrays.setAll(out, j -> x[j] / scaling.columns()[j]);
        product.follow(out);
        Arrays.setAll(out, j -> product.get(j) / (scaling.cost() * scaling.columns()[j]));
    }

    /** The working iterate at a point in the user's units. */
    public Iterate iterateAt(double[] x, double[] y, double[] z) {
        double cost = Math.abs(scaling.cost());
        Iterate iterate = new Iterate(working);
        Arrays.setAll(iterate.x(), j -> x[j] / scaling.columns()[j]);
        Arrays.setAll(iterate.y(), i -> y[i] * cost / scaling.rows()[i]);
        Arrays.setAll(iterate.z(), j -> z[j] * cost * scaling.columns()[j]);
        double[] s = iterate.s();
        double[] lower = working.rowLower();
        double[] upper = working.rowUpper();
        working.matrix().multiply(iterate.x(), s);
        Arrays.setAll(s, i -> Vectors.clip(s[i], lower[i], upper[i]));
        return iterate;
    }
}
