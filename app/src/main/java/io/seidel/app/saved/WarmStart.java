package io.seidel.app.saved;

import io.seidel.Solver;
import io.seidel.app.output.Place;
import io.seidel.app.saved.SavedVector.Match;
import io.seidel.error.InvalidInputException;
import io.seidel.model.Problem;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** The points in a solution file, for problems that may have changed since. */
public final class WarmStart {
    private final Path file;
    private final List<SavedResult> results;

    /** Reads the file at once. */
    public WarmStart(Path file) {
        this.file = file;
        results = SolutionReader.read(file);
    }

    /** Whether the file is one that a warm start could read. */
    public static boolean canRead(Path file) {
        try {
            SolutionReader.read(file);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /**
     * Starts the solver from the result that fits best: one of the same source, or else the one that shares most
     * variables. A later problem of a series takes only a result at the same place, or keeps the start that it has.
     */
    public void apply(Solver solver, Place place, Consumer<String> warnings) {
        Problem problem = solver.problem();
        List<SavedResult> candidates = results.stream()
                .filter(result -> result.index() == place.index())
                .toList();
        if (candidates.isEmpty() && place.index() == 0) {
            candidates = results;
        }
        List<SavedResult> sameSource = candidates.stream()
                .filter(result -> result.source().equals(place.source()))
                .toList();
        (sameSource.isEmpty() ? candidates : sameSource)
                .stream()
                        .max(Comparator.comparingInt(
                                result -> variables(result, problem).found()))
                        .ifPresent(result -> start(solver, result, warnings));
    }

    private void start(Solver solver, SavedResult result, Consumer<String> warnings) {
        Problem problem = solver.problem();
        Match x = variables(result, problem);
        Match y = result.y().match(problem.rows(), problem::rowName);
        if (x.found() == 0) {
            throw new InvalidInputException(
                    result.x().names().isEmpty()
                            ? file + " has " + result.x().values().length
                                    + " variables without names, but this problem has " + problem.variables()
                            : file + " has no variable in common with this problem");
        }
        if (!result.hasPoint()) {
            warnings.accept(file + " is not used: its result is infeasible, unbounded or not finite");
            return;
        }
        if (x.missing() + y.missing() > 0) {
            warnings.accept(file + " lacks " + x.missing() + " of " + problem.variables() + " variables and "
                    + y.missing() + " of " + problem.rows() + " constraints; those start from 0");
        }
        solver.warmStart(x.values(), y.values());
    }

    private static Match variables(SavedResult result, Problem problem) {
        return result.x().match(problem.variables(), problem::variableName);
    }
}
