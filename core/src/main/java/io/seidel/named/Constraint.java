package io.seidel.named;

import io.seidel.error.InvalidInputException;
import io.seidel.model.Problem;
import io.seidel.solve.Solution;

/** A linear constraint of one {@link Model}. */
public final class Constraint {
    final Expansion expression;
    final Interval sides;

    private final Model model;
    private final int index;
    private final String name;

    Constraint(Model model, int index, String name, Expansion expression, Interval sides) {
        this.model = model;
        this.index = index;
        this.name = name;
        this.expression = expression;
        this.sides = sides;
    }

    /** Unique among the model's constraints. */
    public String name() {
        return name;
    }

    /**
     * The value of the constrained expression at the solution's point.
     *
     * @throws InvalidInputException if the solution is of a problem without this constraint
     */
    public double value(Solution solution) {
        requireIn(solution.problem());
        return expression.valueIn(solution);
    }

    /**
     * How fast the objective changes as the side that binds rises; zero if neither binds.
     *
     * @throws InvalidInputException if the solution is of a problem without this constraint
     */
    public double shadowPrice(Solution solution) {
        requireIn(solution.problem());
        return model.read(solution).y()[index];
    }

    @Override
    public String toString() {
        return name;
    }

    private void requireIn(Problem problem) {
        // By identity, as for a variable.
        if (index >= problem.rows() || problem.rowName(index) != name) {
            throw Model.notInSolution("constraint '" + name + "'");
        }
    }
}
