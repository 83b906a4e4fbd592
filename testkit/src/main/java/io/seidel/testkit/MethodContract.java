package io.seidel.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.model.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The tests of a named method: it is installed, resolves, and solves the small problems that it accepts. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class MethodContract {
    private final Seidel seidel = Seidel.create();

    /** For subclasses. */
    protected MethodContract() {}

    /** The method's name. The jars of all its parts must be on the test's path. */
    protected abstract String method();

    /** Overrides, as {@code --set} would give them. */
    protected Map<String, String> options() {
        return Map.of();
    }

    /** Small problems to try besides the kit's own, for a method that needs a special structure. */
    protected List<Problem> problems() {
        return List.of();
    }

    /** Return true if the method need not solve even an easy problem. It must still end in good order. */
    protected boolean mayDiverge() {
        return false;
    }

    @Test
    final void isListedWithASummary() {
        seidel.explain(pipeline());
        assertTrue(
                seidel.plugins().stream()
                        .anyMatch(info -> info.kind().equals("method")
                                && info.name().equals(method())
                                && !info.summary().isBlank()),
                "the method's file needs a 'summary'");
    }

    @Test
    final void endsInGoodOrder() {
        new Solves(seidel, pipeline(), problems()).requireOrderlyEnds();
    }

    @Test
    final void solvesWhatItAccepts() {
        assumeFalse(mayDiverge(), "the method may diverge");
        new Solves(seidel, pipeline(), problems()).requireConvergence();
    }

    private Pipeline pipeline() {
        return Solves.with(Pipeline.named(method()), "", options());
    }
}
