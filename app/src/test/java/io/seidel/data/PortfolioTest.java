package io.seidel.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.seidel.ProblemSource;
import io.seidel.Seidel;
import io.seidel.error.InvalidInputException;
import io.seidel.model.Hessian;
import io.seidel.solve.Listener;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import io.seidel.spi.ProblemSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bar in these tables stands for a line end. */
class PortfolioTest {
    private static final Seidel SEIDEL = Seidel.create();
    /** Means 0.1 and 0.2, variances 0.01 and 0.03, no covariance. */
    private static final String APART = "A,B|0,0.3|0.1,0|0.2,0.3";
    /** The prices that have those returns. */
    private static final String[] PRICES = {"100,100", "100,130", "110,130", "132,169"};

    private final Path folder;
    private final List<String> warnings = new ArrayList<>();

    PortfolioTest(@TempDir Path folder) {
        this.folder = folder;
    }

    /** With the weight a of A, the variance is 0.01a² + 0.03(1 − a)² and the return 0.2 − 0.1a. */
    @ParameterizedTest
    @CsvSource({
        "short=false, 0.75, 0.0075",
        "max-weight=0.6, 0.6, 0.0084",
        "min-return=0.15, 0.5, 0.01",
        "risk-aversion=5, 0.5, -0.1",
        "ridge=0.02, 0.625, 0.01875",
        "short=true min-return=0.3, -1, 0.13",
        "pick=1, 1, 0.01",
        "pick=1 min-return=0.15, 0, 0.03",
        "pick=2, 0.5, 0.01"
    })
    void eachOptionGivesTheHandComputedAnswer(String options, double a, double objective) throws IOException {
        ProblemSeries series = load(APART, "data=returns " + options);
        Solution solution = SEIDEL.solve(series.problem(0));
        assertThat(solution.objective()).isCloseTo(objective, within(1e-7));
        assertWeightOfA(series.details(0, solution), a);
    }

    /** From all in B, the slope 0.08a − 0.06 + 2 · cost is zero at a = 0.75 − 25 · cost. */
    @ParameterizedTest
    @CsvSource({"0, 0.75", "0.01, 0.5", "0.05, 0"})
    void tradingCostsHoldThePortfolioBack(double cost, double a) throws IOException {
        ProblemSeries series = load(APART, "data=returns trading-cost=" + cost, "Weight,Name|100%,b");
        Solution solution = SEIDEL.solve(series.problem(0));
        assertThat(solution.x()).containsExactly(new double[] {a, 1 - a, a, -a}, within(1e-6));
        assertThat(number(series.details(0, solution), "turnover")).isCloseTo(2 * a, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"short=false, 0.375, 0", "max-weight=0.8, 0.475, 0.2", "short=true, 0.375, 0"})
    void aFrontierStepsFromLeastVarianceToHighestReturn(String option, double middle, double last) throws IOException {
        ProblemSeries series = load(APART, "data=returns frontier=3 " + option);
        double[] expected = {0.75, middle, last};
        assertThat(series.size()).isEqualTo(3);
        for (int index = 0; index < 3; index++) {
            assertWeightOfA(series.details(index, SEIDEL.solve(series.problem(index))), expected[index]);
            assertThat(series.problem(index).hessian())
                    .isSameAs(series.problem(0).hessian());
            assertThat(series.problem(index).matrix())
                    .isSameAs(series.problem(0).matrix());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Date, 2024-01-30 2024-01-31 2024-02-01 2024-02-02, 0123",
        "Date, 02/02/2024 01/02/2024 31/01/2024 30/01/2024, 3210",
        "Date, 2/2/2024 2/1/2024 1/3/2024 1/2/2024, 3210",
        "Date, 45303 45302 45301 45300, 3210",
        "Week, 4 3 2 1, 3210",
        "Date, 1-Feb-24 30-Jan-24 2-Feb-24 31-Jan-24, 2031",
        "Label, d c b a, 0123"
    })
    void pricesArePutInTheOrderOfTheirDates(String heading, String labels, String order) throws IOException {
        StringBuilder table = new StringBuilder(heading + ",A,B");
        for (int row = 0; row < PRICES.length; row++) {
            table.append('|').append(labels.split(" ", -1)[row]).append(',').append(PRICES[order.charAt(row) - '0']);
        }
        ProblemSeries series = load(table.toString(), "data=prices");
        assertWeightOfA(series.details(0, SEIDEL.solve(series.problem(0))), 0.75);
        assertThat(warnings).hasSize(order.equals("2031") ? 1 : 0);
    }

    /** The variance is 0.02(a + 2b + 3c)², and the ridge's slope at a = 1 is too small to move it. */
    @Test
    void moreAssetsThanDatesKeepTheFactor() throws IOException {
        ProblemSeries series = load("A,B,C|0.1,0.2,0.3|-0.1,-0.2,-0.3", "data=returns ridge=0.01");
        assertThat(series.problem(0).hessian().storage()).isEqualTo(Hessian.Storage.LOW_RANK);
        assertThat(SEIDEL.solve(series.problem(0)).objective()).isCloseTo(0.03, within(1e-8));
    }

    @Test
    void anIndexStaysUntilItIsExcluded() throws IOException {
        String table = "Index,A,Note|1.5,2,x|1.25,3,y|2,1,z";
        assertThat(load(table, "exclude=NOTE,index").problem(0).variables()).isEqualTo(1);
        assertThat(warnings).isEmpty();
        assertThat(load(table, "exclude=note").problem(0).variables()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("-p exclude=Index");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '~',
            value = {
                APART + " => data=prices => line 2, column 1 ('A'): the price '0' is not positive",
                APART + " => exclude=C => there is no column 'C'",
                APART + " => exclude=A,B => no column of numbers is left",
                APART + " => data=returns pick=3 => there are 2 assets",
                APART + " => data=returns max-weight=0.4 => cannot add up to 1",
                APART + " => pick=1 short=true => pick and short conflict",
                APART + " => frontier=2 min-return=0 => frontier and min-return conflict",
                APART + " => trading-cost=1 => need each other",
                "A|1|2 => data=prices => at least 3 rows",
                "D,A|2024-01,1|2024-02,2|2024-02,3 => data=prices => line 4, column 1 ('D'): '2024-02' is also",
                "D,A|2024-01,1|2024-13,2|2024-03,3 => data=prices => line 3, column 1 ('D'): '2024-13' is not",
                "D,A|1/3/2024,1|2/2/2024,2|3/1/2024,3 => data=prices => the day or the month"
            })
    void badInputIsRefused(String table, String options, String message) {
        assertThatThrownBy(() -> load(table, options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"A,0.5|C,0.5; 'C' is not among", "A,0.5|a,0.5; listed twice", "A,40|B,60; add up to 100"})
    void badHoldingsAreRefused(String holdings, String message) {
        assertThatThrownBy(() -> load(APART, "data=returns trading-cost=1", holdings))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("held.csv", message);
    }

    @ParameterizedTest
    @CsvSource({"hang-seng, 6.4580341e-4", "nikkei, 3.1253774e-4", "sp500, 1.6775322e-4"})
    void matchesPiqpOnPublicMarkets(String market, double variance) {
        Solution solution = SEIDEL.solve(SEIDEL.load(publicMarket(market)));
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.objective()).isCloseTo(variance, withinPercentage(1e-3));
    }

    @Test
    void picksTheFiveThatEnumerationFinds() {
        Solution solution = SEIDEL.solve(SEIDEL.load(publicMarket("hang-seng").with("pick", 5)));
        assertThat(solution.objective()).isCloseTo(6.9384119e-4, withinPercentage(0.1));
        double[] x = solution.x();
        assertThat(IntStream.range(0, x.length).filter(j -> x[j] == 1).mapToObj(solution.problem()::variableName))
                .containsExactly("S6", "S9", "S14", "S23", "S28");
    }

    private static ProblemSource publicMarket(String name) {
        String data = System.getProperty("seidel.data", "");
        assumeFalse(data.isEmpty(), "needs the public markets");
        return ProblemSource.file(Path.of(data, "markets", name + "-prices.csv"))
                .with("exclude", "Index");
    }

    private static void assertWeightOfA(Map<String, Object> details, double a) {
        Map<?, ?> weights = (Map<?, ?>) Objects.requireNonNull(details.get("weights"));
        assertThat(number(weights, "A")).isCloseTo(a, within(1e-5));
        assertThat(number(weights, "B")).isCloseTo(1 - a, within(1e-5));
        assertThat(number(details, "variance")).isCloseTo(0.01 * a * a + 0.03 * (1 - a) * (1 - a), within(1e-6));
        assertThat(number(details, "expectedReturn")).isCloseTo(0.2 - 0.1 * a, within(1e-6));
    }

    private static double number(Map<?, ?> map, String key) {
        return (Double) Objects.requireNonNull(map.get(key));
    }

    private ProblemSeries load(String table, String options, String... holdings) throws IOException {
        ProblemSource source = ProblemSource.file(write("table.csv", table));
        for (String option : options.split(" ", -1)) {
            source = source.with(option.split("=", 2)[0], option.split("=", 2)[1]);
        }
        for (String held : holdings) {
            source = source.with("holdings", write("held.csv", held));
        }
        return SEIDEL.loadAll(source, Settings.defaults().withListener(new Listener() {
            @Override
            public void warned(String message) {
                warnings.add(message);
            }
        }));
    }

    private Path write(String name, String table) throws IOException {
        return Files.writeString(folder.resolve(name), table.replace('|', '\n'));
    }
}
