package io.seidel.problems.matrixmarket;

import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.A;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.B;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.G;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.H;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.L;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.LB;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.PART;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.U;
import static io.seidel.problems.matrixmarket.MatrixMarketPlugin.UB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.error.InvalidInputException;
import io.seidel.model.Problem;
import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.problems.ReaderFixture;
import io.seidel.problems.TestRequest;
import io.seidel.spi.ProblemPlugin.Match;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixMarketTest extends ReaderFixture {
    private static final String BANNER = "%%MatrixMarket ";
    private static final String IDENTITY = "matrix coordinate pattern symmetric|3 3 3|1 1|2 2|3 3";
    private static final String COLUMN = "matrix array real general|3 1|";

    private Options options = Options.defaults();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matrix coordinate real symmetric|% note||2 2 3|2 2 7|1 1 4.|2 1 -1D0 % last",
                "matrix coordinate integer symmetric|2 2 3|1 1 4|1 2 -1|2 2 7",
                "MATRIX Coordinate Double GENERAL|2 2 4|1 1 4|1 2 -1|2 1 -1|\t2  2 7",
                "matrix coordinate real hermitian|2 2 3|1 1 4|2 1 -1|2.0 2e0 7",
                "matrix array real symmetric|2 2|4|-1|7",
                "matrix array real general|2 2|4|-1|-1|7"
            })
    void readsEveryFormOfH(String text) {
        Problem problem = read(text);
        assertThat(denseH(problem)).isEqualTo(new double[][] {{4, -1}, {-1, 7}});
        assertThat(problem.lower()).containsExactly(-INF, -INF);
        assertThat(problem.linear()).containsExactly(0, 0);
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsArraysByColumnAndMirrorsTriangles() {
        assertThat(readA("matrix array real general|2 3|1|2|3|4|5|6")).isEqualTo(new double[][] {{1, 3, 5}, {2, 4, 6}});
        double[][] skew = {{0, -1, -2}, {1, 0, -3}, {2, 3, 0}};
        assertThat(readA("matrix array real skew-symmetric|3 3|1|2|3")).isEqualTo(skew);
        assertThat(readA("matrix coordinate real skew-symmetric|3 3 3|2 1 1|1 3 -2|3 2 3"))
                .isEqualTo(skew);
        assertThat(readA("matrix coordinate pattern symmetric|2 2 2|2 1|2 2"))
                .isEqualTo(new double[][] {{0, 1}, {1, 1}});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                COLUMN + "5|0|-2",
                "matrix array real general|1 3|5 0 -2",
                "matrix coordinate real general|3 1 2|3 1 -2|1 1 5",
                "matrix coordinate real general|1 3 2|1 3 -2|1 1 5",
                "vector coordinate real general|3 2|3 -2|1 5",
                "vector array real general|3|5|0|-2"
            })
    void readsEveryFormOfAVector(String text) {
        give(G, text);
        assertThat(read(IDENTITY).linear()).containsExactly(5, 0, -2);
    }

    @Test
    void boundsMayBeInfiniteOrOneNumber() {
        give(A, IDENTITY);
        give(L, COLUMN + "-Inf|-1e20|1");
        give(UB, COLUMN + "infinity|1e30|2");
        options = options.with(LB, "-0.5");
        Problem problem = read(IDENTITY);
        assertThat(problem.rowLower()).containsExactly(-INF, -INF, 1);
        assertThat(problem.rowUpper()).containsExactly(INF, INF, INF);
        assertThat(problem.lower()).containsExactly(-0.5, -0.5, -0.5);
        assertThat(problem.upper()).containsExactly(INF, INF, 2);
    }

    @Test
    void aAndBAloneAreALinearSystem() {
        give(B, COLUMN + "1|2|3");
        options = options.with(PART, "a");
        Problem problem = read(IDENTITY);
        assertThat(problem.rowLower()).containsExactly(1, 2, 3).isEqualTo(problem.rowUpper());
        assertThat(denseH(problem)).isEqualTo(new double[3][3]);
    }

    @Test
    void sumsRepeatsWithAWarning() {
        String twice = "matrix coordinate real general|1 1 2|1 1 2|1 1 3";
        assertThat(read(twice).hessian().get(0, 0)).isEqualTo(5);
        assertWarned("main.mtx, line 4", "(1, 1)", "summed");
        give(G, twice);
        assertThat(read("matrix array real general|1 1|1").linear()).containsExactly(5);
        assertWarned("g.mtx, line 4", "summed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            matrix coordinate complex general|1 1 1|1 1 1 0          # 1 # complex
            matrix coordinate real|1 1 0                             # 1 # expected a header
            matrix sparse real general|1 1 0                         # 1 # 'sparse'
            matrix array pattern general|1 1                         # 1 # pattern
            matrix coordinate real general                           # 1 # cut short
            matrix coordinate real general|2 2                       # 2 # rows, columns and entries
            matrix coordinate real general|2 3 0                     # 2 # H must be square
            matrix coordinate real symmetric|2 3 0                   # 2 # skew matrix must be square
            matrix coordinate real general|2 2 1|0 1 1               # 3 # from 1 to 2, not '0'
            matrix coordinate real general|2 2 1|1 3 1               # 3 # from 1 to 2, not '3'
            matrix coordinate real general|2 2 1|1.5 1 1             # 3 # whole number
            matrix coordinate real general|2 2 1|1 1                 # 3 # and a value
            matrix coordinate real general|2 2 1|1 1 NaN             # 3 # not a number
            matrix coordinate real general|2 2 1|1 1 5%              # 3 # not a number
            matrix coordinate real general|2 2 1|1 1 inf             # 3 # not finite
            matrix coordinate real general|2 2 1|1 1 1|2 2 1         # 4 # more entries
            matrix coordinate real general|2 2 1|2 1 1               # 3 # its mirror is 0.0
            matrix coordinate real symmetric|2 2 2|2 1 1|1 2 1       # 4 # mirrors an earlier
            matrix coordinate real skew-symmetric|2 2 1|1 1 1        # 3 # diagonal
            matrix array real general|2 2|1 2|3 4                    # 3 # column after column
            matrix coordinate real general|2 2 2000000000|1 1 1      # 3 # cut short
            matrix array real general|2000000000 2000000000|1        # 3 # cut short
            matrix coordinate real general|2000000000 2000000000 0   # 2 # far beyond
            matrix coordinate real general|3000000000 1 0            # 2 # number of rows
            """)
    void refuses(String text, int line, String words) {
        assertRefused(text, folder.resolve("main.mtx") + ", line " + line + ": ", words);
    }

    @Test
    void namesBothFilesThatDisagree() {
        give(G, "matrix array real general|2 1|1|2");
        assertRefused(IDENTITY, "g.mtx, line 2: g is 2 x 1", "main.mtx is 3 x 3");
        options = Options.defaults();
        give(A, "matrix array real general|1 3|1|2|3");
        give(U, COLUMN + "1|2|3");
        assertRefused(IDENTITY, "u.mtx, line 2", "a.mtx is 1 x 3", "1 rows");
        options = Options.defaults();
        give(LB, COLUMN + "1|5|1");
        give(UB, COLUMN + "2|2|2");
        assertRefused(IDENTITY, "lb.mtx", "ub.mtx", "entry 2");
    }

    @Test
    void refusesPartsThatMakeNoProblem() {
        give(G, IDENTITY);
        assertRefused(IDENTITY, "g.mtx", "expected a vector");
        give(G, COLUMN + "1|inf|1");
        assertRefused(IDENTITY, "g.mtx, line 4", "not finite");
        options = Options.defaults().with(B, "1");
        assertRefused(IDENTITY, "part=a");
        options = Options.defaults().with(PART, "a");
        assertRefused(IDENTITY, "needs sides");
        options = Options.defaults().with(H, "other.mtx");
        assertRefused(IDENTITY, "the same matrix");
    }

    @Test
    void recognisesTheBannerOrTheName() {
        MatrixMarketPlugin plugin = new MatrixMarketPlugin();
        assertThat(plugin.recognises(file("a.txt", "%%matrixmarket " + IDENTITY)))
                .isEqualTo(Match.BY_CONTENT);
        assertThat(plugin.recognises(file("a.MTX", "1 1 1"))).isEqualTo(Match.BY_NAME);
        assertThat(plugin.recognises(file("a.txt", "1 1 1"))).isEqualTo(Match.NO);
    }

    @Test
    void readsBackRandomMatricesInEveryForm() {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            int mirror = trial % 3 - 1;
            int m = 1 + random.nextInt(6);
            int n = mirror == 0 ? 1 + random.nextInt(6) : m;
            double[][] free = dense(m, n, (i, j) -> random.nextBoolean() ? 0 : random.nextGaussian());
            double[][] a = dense(m, n, (i, j) -> isStored(i, j, mirror) ? free[i][j] : i < j ? mirror * free[j][i] : 0);
            assertThat(readA(written(a, mirror, trial % 2 == 0, random))).isEqualTo(a);
        }
    }

    private static boolean isStored(int i, int j, int mirror) {
        return mirror == 0 || i > j || (i == j && mirror > 0);
    }

    private static String written(double[][] a, int mirror, boolean array, Random random) {
        List<String> lines = new ArrayList<>();
        for (int j = 0; j < a[0].length; j++) {
            for (int i = 0; i < a.length; i++) {
                if (isStored(i, j, mirror) && (array || a[i][j] != 0)) {
                    lines.add((array ? "" : (i + 1) + " " + (j + 1) + " ") + a[i][j]);
                }
            }
        }
        if (!array) {
            Collections.shuffle(lines, random);
        }
        return "matrix " + (array ? "array" : "coordinate") + " real "
                + List.of("skew-symmetric", "general", "symmetric").get(mirror + 1) + "|" + a.length + " "
                + a[0].length + (array ? "" : " " + lines.size()) + "|" + String.join("|", lines);
    }

    private void give(Option<?> part, String text) {
        options = options.with(part, file(part.name() + ".mtx", BANNER + text).toString());
    }

    private Problem read(String text) {
        return new MatrixMarketPlugin()
                .load(new TestRequest(file("main.mtx", BANNER + text), options, warnings))
                .problem(0);
    }

    private double[][] readA(String text) {
        options = options.with(PART, "a").with(B, "0");
        return denseA(read(text));
    }

    private void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }
}
