package io.seidel.spark.consensus;

import io.seidel.error.InvalidInputException;
import io.seidel.solve.Certificate;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A solve that missed even the tolerance of the whole problem.
 *
 * @param y with {@code z}, the certificate if the problem is infeasible
 */
record Trouble(String culprit, Status status, double[] y, double[] z) implements Serializable {
    static @Nullable Trouble of(String culprit, Solution solution, Tolerance tolerance) {
        if (solution.status() == Status.UNBOUNDED) {
            throw unbounded();
        }
        if (solution.certificate().orElse(null) instanceof Certificate.Infeasible proof) {
            return new Trouble(culprit, Status.INFEASIBLE, proof.y(), proof.z());
        }
        boolean sound = solution.status() == Status.SOLVED || tolerance.admits(solution.residuals());
        return sound ? null : new Trouble(culprit, solution.status(), new double[0], new double[0]);
    }

    /** No status, since {@code unbounded} would claim that all the other parts can be satisfied together. */
    static InvalidInputException unbounded() {
        return new InvalidInputException(
                "it is unbounded in variables that no other part has, so the whole problem has no optimum");
    }

    /** The graver one, or else the first. */
    static @Nullable Trouble worse(@Nullable Trouble first, @Nullable Trouble second) {
        return first == null || second != null && second.gravity() > first.gravity() ? second : first;
    }

    /** Whether the method broke down, rather than reached a limit that its pipeline may have set on purpose. */
    boolean isBreakdown() {
        return status == Status.NUMERICAL_ERROR || status == Status.DIVERGED;
    }

    Optional<Certificate> certificate() {
        return status == Status.INFEASIBLE ? Optional.of(new Certificate.Infeasible(y, z)) : Optional.empty();
    }

    private int gravity() {
        return status == Status.INFEASIBLE ? 2 : isBreakdown() ? 1 : 0;
    }
}
