package io.seidel.testkit;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.model.Term;
import io.seidel.spi.AugmentedLagrangian;
import io.seidel.spi.Iterate;
import java.util.function.IntToDoubleFunction;

/**
 * The augmented Lagrangian straight from its definition, to judge inner solvers by. It has two forms: with x kept
 * within its bounds, and with the bounds and θ split off to a copy w, over which it is minimised here.
 */
record PlainLagrangian(AugmentedLagrangian lagrangian) {
    /** Infinite outside the bounds. */
    double keptValue(Iterate point) {
        Problem problem = lagrangian.problem();
        boolean inside =
                Points.distance(point.x(), Points.clipped(point.x(), problem.lower(), problem.upper())) <= 1e-12;
        return inside ? smoothValue(point) + theta(point.x()) : Double.POSITIVE_INFINITY;
    }

    double splitValue(Iterate point) {
        double[] w = copy(point);
        double value = smoothValue(point) + theta(w);
        for (int j = 0; j < w.length; j++) {
            double apart = point.x()[j] - w[j];
            value += (lagrangian.boundPenalties()[j] * apart / 2 - point.z()[j]) * apart;
        }
        return value;
    }

    /** The distance from stationarity in whichever form is nearer, and of the slacks from their best values. */
    double residual(Iterate point) {
        double[] x = point.x();
        double[] gradient = gradient(point);
        double[] w = copy(point);
        double[] pull = Points.of(x.length, j -> point.z()[j] - lagrangian.boundPenalties()[j] * (x[j] - w[j]));
        double kept = Points.distance(x, prox(Points.of(x.length, j -> x[j] - gradient[j]), j -> 1));
        Iterate fitted = new Iterate(lagrangian.problem());
        fitted.copyFrom(point);
        lagrangian.fitSlacks(fitted, Points.times(lagrangian.problem().matrix(), x));
        return Math.max(Math.min(kept, Points.distance(gradient, pull)), Points.distance(fitted.s(), point.s()));
    }

    /** Of all but θ and the bounds. */
    double[] gradient(Iterate point) {
        Problem problem = lagrangian.problem();
        double[] x = point.x();
        double[] hx = Points.hessianTimes(problem.hessian(), x);
        double[] g = problem.linear();
        double[] violations = violations(point);
        double[] pull = Points.of(violations.length, i -> lagrangian.penalties()[i] * violations[i] - point.y()[i]);
        return Points.of(
                x.length,
                j -> hx[j]
                        + g[j]
                        + problem.matrix().columnDot(j, pull)
                        + lagrangian.proximalWeight() * (x[j] - lagrangian.centre()[j]));
    }

    /** Ax − s. */
    double[] violations(Iterate point) {
        double[] violations = Points.times(lagrangian.problem().matrix(), point.x());
        Vectors.addScaled(-1, point.s(), violations);
        return violations;
    }

    /** The diagonal block of H + Aᵀdiag(β)A + ρI for these variables. */
    double[][] block(int[] variables) {
        Problem problem = lagrangian.problem();
        double[][] block = new double[variables.length][];
        for (int k = 0; k < block.length; k++) {
            int i = variables[k];
            double[] weighted = Points.of(
                    problem.rows(),
                    row -> lagrangian.penalties()[row] * problem.matrix().get(row, i));
            block[k] = Points.of(
                    block.length,
                    l -> problem.hessian().get(i, variables[l])
                            + problem.matrix().columnDot(variables[l], weighted));
            block[k][k] += lagrangian.proximalWeight();
        }
        return block;
    }

    /** The proximal operator of θ within the bounds. The variables of one term must have one step. */
    double[] prox(double[] v, IntToDoubleFunction step) {
        Problem problem = lagrangian.problem();
        double[] l1 = problem.l1();
        double[] shrunk = Points.of(
                v.length, j -> Math.signum(v[j]) * Math.max(0, Math.abs(v[j]) - step.applyAsDouble(j) * l1[j]));
        double[] result = Points.clipped(shrunk, problem.lower(), problem.upper());
        for (Term term : problem.terms()) {
            int[] variables = term.variables();
            double[] own = term.pick(v);
            term.proxWithin(
                    own, step.applyAsDouble(variables[0]), term.pick(problem.lower()), term.pick(problem.upper()));
            for (int k = 0; k < own.length; k++) {
                result[variables[k]] = own[k];
            }
        }
        return result;
    }

    private double[] copy(Iterate point) {
        double[] penalties = lagrangian.boundPenalties();
        return prox(
                Points.of(penalties.length, j -> point.x()[j] - point.z()[j] / penalties[j]), j -> 1 / penalties[j]);
    }

    private double smoothValue(Iterate point) {
        Problem problem = lagrangian.problem();
        double[] x = point.x();
        double[] offset = Points.of(x.length, j -> x[j] - lagrangian.centre()[j]);
        double[] violations = violations(point);
        double[] weights =
                Points.of(violations.length, i -> lagrangian.penalties()[i] * violations[i] / 2 - point.y()[i]);
        return Vectors.dot(x, Points.hessianTimes(problem.hessian(), x)) / 2
                + Vectors.dot(x, problem.linear())
                + Vectors.dot(weights, violations)
                + lagrangian.proximalWeight() * Vectors.dot(offset, offset) / 2;
    }

    private double theta(double[] x) {
        Problem problem = lagrangian.problem();
        return Vectors.dot(problem.l1(), Points.of(x.length, j -> Math.abs(x[j])))
                + problem.terms().stream()
                        .mapToDouble(term -> term.function().value(term.pick(x)))
                        .sum();
    }
}
