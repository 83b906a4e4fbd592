package io.seidel.named;

import io.seidel.error.InvalidInputException;
import io.seidel.solve.Solution;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * A linear or quadratic function of a model's variables. Immutable: every operation returns a new expression. Adding
 * takes constant time, so a sum may be built in a loop.
 */
public abstract sealed class Expression permits Variable, Expression.Sum, Expression.Product {
    private final int degree;

    Expression(int degree) {
        this.degree = degree;
    }

    /** An expression with no variables. */
    public static Expression constant(double value) {
        return new Sum(List.of(), 1, value);
    }

    /** The sum of the terms; zero for an empty list. */
    public static Expression sum(List<? extends Expression> terms) {
        return new Sum(List.copyOf(terms), 1, 0);
    }

    /** This + other. */
    public final Expression plus(Expression other) {
        return new Sum(List.of(this, other), 1, 0);
    }

    /** This + constant. */
    public final Expression plus(double constant) {
        return new Sum(List.of(this), 1, constant);
    }

    /** This − other. */
    public final Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    /** This − constant. */
    public final Expression minus(double constant) {
        return plus(-constant);
    }

    /** This × factor. */
    public final Expression times(double factor) {
        return new Sum(List.of(this), factor, 0);
    }

    /**
     * This × other.
     *
     * @throws InvalidInputException if the product would be more than quadratic
     */
    public final Expression times(Expression other) {
        if (degree + other.degree > 2) {
            throw new InvalidInputException("a product of expressions can be at most quadratic, but this one, in "
                    + plus(other).someVariable() + ", has degree " + (degree + other.degree));
        }
        if (degree == 0 || other.degree == 0) {
            return degree == 0 ? other.times(expand().constant) : times(other.expand().constant);
        }
        return new Product(this, other);
    }

    /**
     * This × this.
     *
     * @throws InvalidInputException if this is quadratic already
     */
    public final Expression squared() {
        return times(this);
    }

    /**
     * The value at the solution's point, whatever its status.
     *
     * @throws InvalidInputException if the solution is of a problem without these variables
     */
    public final double value(Solution solution) {
        return expand().valueIn(solution);
    }

    final boolean isLinear() {
        return degree < 2;
    }

    /**
     * Hands each part's weight down to its terms. A recurrence reuses its earlier results, so a part is visited once,
     * after all its users. There is no recursion, since a sum that was built in a loop is as deep as it is long.
     */
    final Expansion expand() {
        Map<Expression, Integer> users = countUsers();
        Map<Expression, Double> weights = new IdentityHashMap<>();
        Expansion result = new Expansion();
        Deque<Expression> ready = new ArrayDeque<>(List.of(this));
        while (!ready.isEmpty()) {
            Expression part = ready.remove();
            double weight = weights.getOrDefault(part, 1.0);
            if (part instanceof Variable variable) {
                result.linear.put(variable, weight);
            } else if (part instanceof Product product) {
                Expansion left = product.left.expand();
                Expansion right = product.right == product.left ? left : product.right.expand();
                result.products.add(new Expansion.Product(weight, left, right));
            } else if (part instanceof Sum sum) {
                result.constant += weight * sum.constant;
                for (Expression term : sum.terms) {
                    weights.merge(term, weight * sum.factor, Double::sum);
                    if (users.merge(term, -1, Integer::sum) == 0) {
                        ready.add(term);
                    }
                }
            }
        }
        return result;
    }

    private Map<Expression, Integer> countUsers() {
        Map<Expression, Integer> users = new IdentityHashMap<>();
        Deque<Expression> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            if (open.remove() instanceof Sum sum) {
                for (Expression term : sum.terms) {
                    if (users.merge(term, 1, Integer::sum) == 1) {
                        open.add(term);
                    }
                }
            }
        }
        return users;
    }

    private String someVariable() {
        return expand().variables().findFirst().map(Variable::label).orElseThrow();
    }

    /** factor · Σ terms + constant. */
    static final class Sum extends Expression {
        private final List<Expression> terms;
        private final double factor;
        private final double constant;

        Sum(List<Expression> terms, double factor, double constant) {
            super(terms.stream().mapToInt(term -> term.degree).max().orElse(0));
            this.terms = terms;
            this.factor = factor;
            this.constant = constant;
        }
    }

    /** Of two linear expressions. */
    static final class Product extends Expression {
        private final Expression left;
        private final Expression right;

        Product(Expression left, Expression right) {
            super(2);
            this.left = left;
            this.right = right;
        }
    }
}
