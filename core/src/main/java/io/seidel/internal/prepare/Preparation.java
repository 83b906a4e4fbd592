package io.seidel.internal.prepare;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.model.RunningProduct;
import io.seidel.spi.Iterate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The user's problem beside the presolved and scaled minimisation that plugins see, and the way between them.
 * Multipliers on the user's side are those of the minimisation.
 */
public final class Preparation {
    private final Problem original;
    private final Presolve presolve;
    private final Problem reduced;
    private final Scaling scaling;
    private final Problem working;

    /** @param earlier what was prepared for the last solve; matrices that have not changed keep their scaled form */
    public Preparation(Problem original, boolean reduce, boolean scale, @Nullable Preparation earlier) {
        this.original = original;
        presolve = new Presolve(original, reduce);
        Preparation lender = earlier != null && earlier.hasMatricesOf(original, presolve) ? earlier : null;
        reduced = presolve.reduced(lender == null ? null : lender.reduced);
        if (lender != null && (!scale || lender.scaling.suitsCostsOf(reduced))) {
            scaling = lender.scaling;
            working = scaling.apply(reduced, lender.working.hessian(), lender.working.matrix());
        } else {
            scaling = scale ? Scaling.ruiz(reduced) : Scaling.none(reduced);
            working = scaling.apply(reduced, scaling.apply(reduced.hessian()), scaling.apply(reduced.matrix()));
        }
    }

    private boolean hasMatricesOf(Problem other, Presolve otherPresolve) {
        return original.hessian() == other.hessian()
                && original.matrix() == other.matrix()
                && original.sense() == other.sense()
                && original.terms().equals(other.terms())
                && Arrays.equals(original.binaries(), other.binaries())
                && presolve.keepsTheSameAs(otherPresolve);
    }

    public Problem original() {
        return original;
    }

    public Problem working() {
        return working;
    }

    /** Writes the iterate's x and y in the user's units. */
    public void restore(Iterate iterate, double[] x, double[] y) {
        restoreDirection(iterate.x(), x);
        presolve.restoreVariables(x);
        unscaleMultipliers(iterate.y(), y);
        presolve.restoreMultipliers(x, y);
    }

    /** Writes a direction in x in the user's units. */
    public void restoreDirection(double[] direction, double[] out) {
        Arrays.fill(out, 0);
        for (int j = 0; j < direction.length; j++) {
            out[presolve.keptVariables[j]] = direction[j] * scaling.columns()[j];
        }
    }

    /** Writes a direction in y in the user's units, with the rows that became bounds in their places. */
    public void restoreConflict(double[] direction, double[] out) {
        unscaleMultipliers(direction, out);
        presolve.restoreMultipliers(null, out);
    }

    private void unscaleMultipliers(double[] scaled, double[] out) {
        double inverseCost = 1 / Math.abs(scaling.cost());
        for (int i = 0; i < scaled.length; i++) {
            out[presolve.keptRows[i]] = scaled[i] * scaling.rows()[i] * inverseCost;
        }
    }

    /** Hx at the user's x, by way of the working problem's running product. Only where nothing was presolved. */
    public void restoreProduct(double[] x, RunningProduct product, double[] out) {
        Arrays.setAll(out, j -> x[j] / scaling.columns()[j]);
        product.follow(out);
        Arrays.setAll(out, j -> product.get(j) / (scaling.cost() * scaling.columns()[j]));
    }

    /** The working iterate at a point in the user's units. Only a warm start has multipliers z. */
    public Iterate iterateAt(double[] x, double[] y, boolean warm, RunningProduct product) {
        Iterate iterate = new Iterate(working);
        double[] lower = working.lower();
        double[] upper = working.upper();
        double[] own = iterate.x();
        Arrays.setAll(own, j -> Vectors.clip(x[presolve.keptVariables[j]] / scaling.columns()[j], lower[j], upper[j]));
        Arrays.setAll(iterate.y(), i -> y[presolve.keptRows[i]] * Math.abs(scaling.cost()) / scaling.rows()[i]);
        double[] s = iterate.s();
        double[] rowLower = working.rowLower();
        double[] rowUpper = working.rowUpper();
        working.matrix().multiply(own, s);
        Arrays.setAll(s, i -> Vectors.clip(s[i], rowLower[i], rowUpper[i]));
        if (warm) {
            double[] g = working.linear();
            product.follow(own);
            Arrays.setAll(
                    iterate.z(), j -> product.get(j) + g[j] - working.matrix().columnDot(j, iterate.y()));
        }
        return iterate;
    }
}
