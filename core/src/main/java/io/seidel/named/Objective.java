package io.seidel.named;

import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.model.Sense;

/** An expression to minimise or maximise, which can be written as ½xᵀHx + gᵀx + c. */
record Objective(Sense sense, Expansion expression) {
    void addTo(Problem.Builder problem, int variables) {
        SparseMatrix.Builder upper = SparseMatrix.builder(variables, variables);
        double[] g = new double[variables];
        double c = expression.constant;
        addLinear(1, expression, g);
        boolean convex = true;
        for (Expansion.Product product : expression.products) {
            // w(aᵀx + α)(bᵀx + β) = ½xᵀw(abᵀ + baᵀ)x + w(βa + αb)ᵀx + wαβ.
            double weight = product.weight();
            Expansion left = product.left();
            Expansion right = product.right();
            left.linear.forEach((u, a) -> right.linear.forEach((v, b) -> upper.add(
                    Math.min(u.index, v.index), Math.max(u.index, v.index), (u == v ? 2 : 1) * weight * a * b)));
            addLinear(weight * right.constant, left, g);
            addLinear(weight * left.constant, right, g);
            c += weight * left.constant * right.constant;
            convex &= left == right && (sense == Sense.MINIMISE ? weight >= 0 : weight <= 0);
        }
        problem.sense(sense)
                .hessian(Hessian.upperTriangle(upper.build()))
                .linear(g)
                .constant(c);
        if (convex) {
            problem.knownConvex();
        }
    }

    private static void addLinear(double weight, Expansion terms, double[] g) {
        terms.linear.forEach((variable, coefficient) -> g[variable.index] += weight * coefficient);
    }
}
