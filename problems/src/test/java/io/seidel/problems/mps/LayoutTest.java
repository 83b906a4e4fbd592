package io.seidel.problems.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Problem;
import io.seidel.spi.ProblemPlugin.Match;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest extends MpsFixture {
    private static final String FIXED = """
            NAME          two words
            ROWS
             N  the cost
              G row 1
            COLUMNS
                M         'MARKER'                 'INTORG'
                col 1     the cost           1.5   row 1              -2.
                M         'MARKER'                 'INTEND'
                col 2     row 1              .25   $ a comment that runs over the fields
            RHS
                set 1     row 1                7                                    00000120
            BOUNDS
             UP           col 2                9
            QUADOBJ
                col 1     col 2                3 * between fields
            ENDATA
            """;

    @Test
    void fixedLayoutHasNamesWithSpaces() {
        Problem problem = read(FIXED);
        assertThat(problem.name()).isEqualTo("two words");
        assertThat(variableNames(problem)).containsExactly("col 1", "col 2");
        assertThat(rowNames(problem)).containsExactly("row 1");
        assertThat(problem.linear()).containsExactly(1.5, 0);
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.fromRows(new double[] {-2, 0.25}));
        assertThat(problem.rowLower()).containsExactly(7);
        assertThat(problem.upper()).containsExactly(1, 9);
        assertThat(problem.hessian().get(1, 0)).isEqualTo(3);
        assertThat(warnings).isEmpty();
    }

    @Test
    void layoutCanBeForced() {
        options = options.with(MpsPlugin.FORMAT, "free");
        assertRefused(FIXED, 3, "a row type and a row name");
        options = options.with(MpsPlugin.FORMAT, "fixed");
        assertThat(read(FIXED).variables()).isEqualTo(2);
        assertRefused(HEAD + "ENDATA", 2, "column 4", "fixed layout");
    }

    @Test
    void errorComesFromTheLayoutThatGotFurther() {
        assertRefused(FIXED.replace(".25", "1/4"), 9, "'1/4' is not a number");
        assertRefused(FIXED.replace(".25   $", ".255  $"), 9, "column 37");
        assertRefused(HEAD + " z s 1|ENDATA", 7, "row 's' is not declared");
    }

    @Test
    void namesAreCaseSensitiveAndOfAnyLength() {
        String name = "é".repeat(1000);
        assertThat(variableNames(readWith(" X r 1| " + name + " r 1"))).containsExactly("x", "y", "X", name);
    }

    @Test
    void setsMayBeNamedLikeHeaders() {
        Problem problem = readWith("RHS| RHS r 5|RANGES| RANGES r 2|BOUNDS| UP BOUNDS x 4");
        assertThat(problem.rowLower()).containsExactly(3);
        assertThat(problem.upper()).containsExactly(4, INF);
    }

    @Test
    void caseAndIndentsOfKeywordsAreForgiven() {
        assertSameBits(
                read(" name a|rows|n cost|l r| columns|x cost 1 r 2|y cost 3 r 4|RHS|RHS r 5|bounds|up b x 4|Endata"),
                readWith("RHS| b r 5|BOUNDS| UP b x 4"));
    }

    @Test
    void nameIsOptional() {
        assertThat(read("NAME|" + HEAD + "ENDATA").name()).isEmpty();
        assertThat(readWith("").name()).isEmpty();
    }

    @Test
    void fieldCountTellsWhetherASetIsNamed() {
        String head = "ROWS| G 1| G 2|COLUMNS| 1 1 1| 2 2 1|";
        assertThat(read(head + "RHS| 1 2 7|ENDATA").rowLower()).containsExactly(0, 7);
        assertThat(read(head + "RHS| 1 2 2 7|ENDATA").rowLower()).containsExactly(2, 7);
        assertThat(read(head + "RANGES| 1 2|ENDATA").rowUpper()).containsExactly(2, INF);
        assertThat(read(head + "BOUNDS| UP 1 2|ENDATA").upper()).containsExactly(2, INF);
        assertThat(read(head + "BOUNDS| FR 1 2|ENDATA").lower()).containsExactly(0, -INF);
        assertThat(read(head + "BOUNDS| FR 1 0|ENDATA").lower()).containsExactly(-INF, 0);
        assertThat(read(head + "BOUNDS| FR 1| BV 2 1|ENDATA").binaries()).containsExactly(1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void onlyTheFirstSetCounts() {
        assertThat(readWith("RHS| a r 1| b r 2").rowUpper()).containsExactly(1);
        assertWarned("line 9", "RHS set 'b' is ignored");
        assertThat(readWith("RANGES| a r 1| b r 2").rowLower()).containsExactly(-1);
        assertWarned("RANGES set 'b' is ignored");
        assertThat(readWith("BOUNDS| UP a x 1| UP b x 2| UP a y 3").upper()).containsExactly(1, 3);
        assertWarned("BOUNDS set 'b' is ignored");
    }

    @Test
    void sectionsMayBeEmptyOrInAnyOrder() {
        assertSameBits(readWith("RHS|RANGES|BOUNDS|QUADOBJ"), readWith(""));
        Problem problem =
                read("QUADOBJ| y y 2|RANGES| s r 2|COLUMNS| x r 1| y r 1|BOUNDS| UP s y 4|ROWS| L r|RHS| s r 5|ENDATA");
        assertThat(variableNames(problem)).containsExactly("x", "y");
        assertThat(problem.rowLower()).containsExactly(3);
        assertThat(problem.upper()).containsExactly(INF, 4);
        assertThat(problem.hessian().diagonal()).containsExactly(0, 2);
        assertThat(warnings).isEmpty();
    }

    @Test
    void fileMustEndWithEndata() {
        assertRefused(HEAD, 6, "ENDATA", "cut short");
        assertRefused(HEAD + " z co", 7, "ENDATA", "cut short");
        assertThatThrownBy(() -> read("")).hasMessageEndingWith("model.qps: the file holds no model");
        assertRefused(HEAD + "ENDATA|NAME again|QMATRIX| x x 1|ENDATA", 9, "after ENDATA");
        read(HEAD + "ENDATA|regards");
        assertWarned("line 8", "after ENDATA");
    }

    @Test
    void commentsFollowOnlyCompleteRecords() {
        Problem problem = read("* top|ROWS $ rows| N cost * why|\t L\t$r\r|  ||COLUMNS| $x cost 1 $r 2 $ a b c d e f"
                + "| y cost 3 $r is not meant|RHS| $r 5 *five|BOUNDS| FR b $x| UP b y 4 $ 5| MI y $free|ENDATA");
        assertThat(problem.linear()).containsExactly(1, 3);
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.fromRows(new double[] {2, 0}));
        assertThat(problem.rowUpper()).containsExactly(5);
        assertThat(problem.lower()).containsExactly(-INF, -INF);
        assertThat(problem.upper()).containsExactly(INF, 4);
        assertRefused(HEAD + " z cost $ 1|ENDATA", 7, "expected a column");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1d", "1f", "0x1p3", "1,5", "inf", "1e999"})
    void junkIsNoCoefficient(String junk) {
        assertRefused(HEAD + " z cost " + junk + "|ENDATA", 7, junk);
    }

    @Test
    void hugeSidesAreInfiniteAndTinyEntriesStay() {
        Problem problem = readWith(" z r 1D-300 cost 1e25|RHS| s r 1e20|BOUNDS| LO s x -1e30| UP s x Infinity"
                + "| LO s y -inf| UP s y 9.9e19");
        assertThat(problem.matrix().get(0, 2)).isEqualTo(1e-300);
        assertThat(problem.linear()).containsExactly(1, 3, 1e25);
        assertThat(problem.rowUpper()).containsExactly(INF);
        assertThat(problem.lower()).containsExactly(-INF, -INF, 0);
        assertThat(problem.upper()).containsExactly(INF, 9.9e19, INF);
        assertThat(readWith("RANGES| s r 1e20").rowLower()).containsExactly(-INF);
        assertRefused(HEAD + "RHS| s r -1e20|ENDATA", 8, "row 'r' cannot lie in");
        assertRefused(HEAD + "RHS| s cost inf|ENDATA", 8, "constant must be finite");
    }

    @Test
    void recognisesByContentBeforeName() {
        MpsPlugin plugin = new MpsPlugin();
        assertThat(plugin.recognises(file("a.txt", "* c|NAME a|OBJSENSE| MAX|" + HEAD)))
                .isEqualTo(Match.BY_CONTENT);
        assertThat(plugin.recognises(file("a.csv", "name a|1 2"))).isEqualTo(Match.NO);
        assertThat(plugin.recognises(file("a.bin", "\0\1\2"))).isEqualTo(Match.NO);
        assertThat(plugin.recognises(folder)).isEqualTo(Match.NO);
        for (String name : new String[] {"a.mps", "a.QPS", "a.Sif.GZ"}) {
            assertThat(plugin.recognises(folder.resolve(name))).isEqualTo(Match.BY_NAME);
        }
    }

    @Test
    void damagedFilesAreReadOrRefusedByName() {
        Random random = new Random(1);
        String[] patches = {"", " ", "\n", "$", "*", "-", "1e308", "RHS", "\nOBJNAME\n", " ".repeat(80), "x"};
        String free = HEAD + "RHS| s r 1|RANGES| r 2|BOUNDS| FR s x| BV y|QMATRIX| x y 1| y x 1|ENDATA";
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder(trial % 2 == 0 ? FIXED : free);
            for (int edit = 0; edit < 2; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), patches[random.nextInt(patches.length)]);
            }
            try {
                read(text.toString());
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageContaining("model.qps");
            }
        }
    }
}
