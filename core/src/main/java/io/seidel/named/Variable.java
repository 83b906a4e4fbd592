package io.seidel.named;

import io.seidel.error.InvalidInputException;
import io.seidel.model.Problem;
import io.seidel.solve.Solution;

/** An unknown of one {@link Model}. */
public final class Variable extends Expression {
    final int index;
    final Interval bounds;

    private final Model model;
    private final String name;

    Variable(Model model, int index, String name, Interval bounds) {
        super(1);
        this.model = model;
        this.index = index;
        this.name = name;
        this.bounds = bounds;
    }

    /** Unique among the model's variables. */
    public String name() {
        return name;
    }

    /**
     * How fast the objective changes as the bound that binds rises; zero if neither binds.
     *
     * @throws InvalidInputException if the solution is of a problem without this variable
     */
    public double shadowPrice(Solution solution) {
        return model.read(solution).z()[indexIn(solution.problem())];
    }

    @Override
    public String toString() {
        return name;
    }

    String label() {
        return "variable '" + name + "'";
    }

    void requireIn(Model other, String owner) {
        if (other != model) {
            throw new InvalidInputException(owner + ": " + label() + " belongs to another model");
        }
    }

    double valueIn(Solution solution) {
        return model.read(solution).x()[indexIn(solution.problem())];
    }

    private int indexIn(Problem problem) {
        // By identity: each handle has a string of its own, which only problems made from its model share.
        if (index >= problem.variables() || problem.variableName(index) != name) {
            throw Model.notInSolution(label());
        }
        return index;
    }
}
