package io.seidel.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.ProblemSource;
import io.seidel.Seidel;
import io.seidel.error.InvalidInputException;
import io.seidel.solve.Solution;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example files of the formats page, against optima worked out by hand. */
class ExampleModelsTest {
    private static final Seidel SEIDEL = Seidel.create();
    private static final ProblemSource NO_FILE = ProblemSource.generator("matrix-market");

    @Test
    void theWorkshopUsesAllItsWood() {
        Solution solution = solve(ProblemSource.file(Path.of("../examples/workshop.lp")));
        assertThat(solution.x()).containsExactly(new double[] {30, 15}, within(1e-6));
        assertThat(solution.objective()).isCloseTo(1225, within(1e-6));
    }

    @Test
    void theMatrixMayBeTheFileOrAnOptionInEitherCase() {
        Path h = part("H");
        for (ProblemSource start : List.of(ProblemSource.file(h), NO_FILE.with("h", h), NO_FILE.with("H", h))) {
            Solution solution =
                    solve(start.with("g", part("g")).with("A", part("A")).with("b", part("b")));
            assertThat(solution.x()).containsExactly(new double[] {0.95, 0.6, 0.95}, within(1e-6));
        }
    }

    @Test
    void solvesALinearSystem() {
        Solution solution =
                solve(ProblemSource.file(part("H")).with("part", "a").with("b", part("g")));
        assertThat(solution.x()).containsExactly(new double[] {-1.25, -1, -1.25}, within(1e-6));
    }

    @Test
    void refusesNoFilesAtAllAndAKeyInBothCases() {
        assertThatThrownBy(() -> SEIDEL.load(NO_FILE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("needs a file");
        assertThatThrownBy(() -> SEIDEL.load(NO_FILE.with("h", part("H")).with("H", part("A"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("h or H, not both");
    }

    private static Path part(String name) {
        return Path.of("../examples/matrix-market", name + ".mtx");
    }

    private static Solution solve(ProblemSource source) {
        return SEIDEL.solve(SEIDEL.load(source));
    }
}
