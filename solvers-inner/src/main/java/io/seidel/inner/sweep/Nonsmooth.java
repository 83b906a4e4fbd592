package io.seidel.inner.sweep;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.model.Term;
import java.util.Arrays;
import java.util.List;

/** The bounds and θ of every variable: what a block's subproblem keeps inside. */
final class Nonsmooth {
    final double[] lower;
    final double[] upper;
    final double[] l1;
    final List<Term> terms;
    /** The index of each variable's term, or −1. */
    final int[] termOf;

    Nonsmooth(Problem problem) {
        lower = problem.lower();
        upper = problem.upper();
        l1 = problem.l1();
        terms = problem.terms();
        termOf = new int[lower.length];
        Arrays.fill(termOf, -1);
        for (int t = 0; t < terms.size(); t++) {
            for (int j : terms.get(t).variables()) {
                termOf[j] = t;
            }
        }
    }

    /** The gradient less what the bounds and l1 weight of a variable at x absorb. */
    double unabsorbed(int j, double x, double gradient) {
        double rising = x >= upper[j] ? 0 : gradient + (x >= 0 ? l1[j] : -l1[j]);
        double falling = x <= lower[j] ? 0 : gradient + (x > 0 ? l1[j] : -l1[j]);
        return rising < 0 ? rising : falling > 0 ? falling : 0 * gradient;
    }

    /** The proximal operator of a variable's bounds and l1 weight. */
    double prox(int j, double value, double step) {
        double shrunk = l1[j] == 0 ? value : Math.copySign(Math.max(0, Math.abs(value) - step * l1[j]), value) + 0.0;
        return Vectors.clip(shrunk, lower[j], upper[j]);
    }

    /** The proximal operator of a term within its variables' bounds, on a vector over those variables. */
    void prox(Term term, double[] v, double step) {
        term.proxWithin(v, step, term.pick(lower), term.pick(upper));
    }

    /** The lower end of the smooth piece on which a variable at x moves in this direction. */
    double pieceLower(int j, double x, double direction) {
        return l1[j] > 0 && isPositivePiece(x, direction) ? Math.max(0, lower[j]) : lower[j];
    }

    double pieceUpper(int j, double x, double direction) {
        return l1[j] > 0 && !isPositivePiece(x, direction) ? Math.min(0, upper[j]) : upper[j];
    }

    /** The slope of the l1 term on that piece. */
    double pieceSlope(int j, double x, double direction) {
        return isPositivePiece(x, direction) ? l1[j] : -l1[j];
    }

    /** Whether a variable at x lies on a bound or on the kink of its l1 term. */
    boolean isAtCorner(int j, double x) {
        return x <= lower[j] || x >= upper[j] || x == 0 && l1[j] > 0;
    }

    private static boolean isPositivePiece(double x, double direction) {
        return x > 0 || x == 0 && direction > 0;
    }
}
