package io.seidel.problems.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seidel.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bar in these tables stands for a line end. */
class CsvTableTest {
    private final Path folder;
    private final List<String> warnings = new ArrayList<>();

    CsvTableTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,B|1234.5,2|3,-0.25",
                "Date,a,b|2024-01-05,1234.5,2|2024-01-12,3,-0.25|",
                "A,B,When|1234.5,2,5 Jan 2024|3,-0.25,12 Jan 2024",
                "date,A,B|45296,1234.5,2|45303,3,-0.25",
                ",A,B|0,1234.5,2|1,3,-0.25",
                "A;B|1.234,5;2|3;-0,25",
                "A\tB|1\u00a0234,5\t2|3\t\u22120,25",
                "A,B|1234.5,2|3,(0.25)",
                "A,B|1234.5,2|3,0.25-",
                "sep=;|A;B|1'234.5;2|3;-25%",
                " \"A\" , \"B\" |\"$1,234.5\", 2 | 3 ,\"-0.25\"",
                ",,,|,A,B,,|,1234.5,2,,|  |,3,-0.25,,|,,,,",
                "```csv|A,B|1234.5,2|3,-0.25|```"
            })
    void everySpellingGivesTheSameTable(String text) throws IOException {
        assertUsual(read(text));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTableMayBeAsWideAsAGenome() throws IOException {
        assertThat(read("1.5,".repeat(30_000) + "|" + "2.5,".repeat(30_000)).dataColumns())
                .hasSize(30_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Prices||A,B|1234.5,2|3,-0.25",
                "Prices, weekly||A,B|1234.5,2|3,-0.25",
                "Account,17|Made,2024-01-05||A,B|1234.5,2|3,-0.25",
                "A,B|-,-|1234.5,2|3,-0.25",
                "Group,Group|A,B|1234.5,2|3,-0.25",
                "A,B|USD,USD|1234.5,2|3,-0.25"
            })
    void rowsLeftOutAreReported(String text) throws IOException {
        assertUsual(read(text));
        assertThat(warnings).singleElement().asString().contains("left out");
    }

    @Test
    void aHeaderIsOptionalAndMayHoldNumbers() throws IOException {
        CsvTable bare = read("T1,1.5,2|T2,3,4");
        assertThat(bare.labelColumn()).hasValue(0);
        assertThat(bare.numbers(bare.column("column2"))).containsExactly(1.5, 3);
        CsvTable tickers = read("Day,7203,6758|2024-01-05,1.5,2|2024-01-12,3,4");
        assertThat(tickers.numbers(tickers.column("6758"))).containsExactly(2, 4);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '~',
            value = {
                "A,B|1,2||3, => line 4, column 2 ('B'): the cell is empty",
                "A,B|1,n/a|3,4 => line 2, column 2 ('B'): 'n/a' is not a number",
                "A,B|NaN,NaN|3,4 => line 2, column 1 ('A'): 'NaN' is not a number",
                "A,B|1,inf|3,4 => 'inf' is not a finite number",
                "1.5,x|3,4 => line 1, column 2: 'x' is not a number",
                "1.5|3,4|5,6 => line 2, column 2: the row has 2 cells",
                "A;B|1,234;2|3;4 => line 2, column 1 ('A'): nothing tells",
                "A;B|1,5;2.5|3;4 => line 2, column 2 ('B'): '2.5' has another decimal mark",
                "A,a|1,2 => line 1, column 2 ('a'): column 1 has the same name",
                "A,B|1,2|1,234.5,2|3,4 => line 3, column 3: the row has 3 cells",
                "Price|1,5|2,5 => line 1: this row has 1 cells but the next has 2",
                "T,A|x,1|y,2|Total,3 => line 4, column 1 ('T'): this looks like a row of totals",
                "A,B|1,2|3,4|5,7|9,13 => line 5, column 1 ('A'): this looks like a row of totals",
                "A,B|1,2|3,\"4|5,6 => quote",
                "A,B => there is a header but no data",
                ",, => the file is empty"
            })
    void doubtIsAnErrorThatNamesItsPlace(String text, String message) {
        assertThatThrownBy(() -> {
                    CsvTable table = read(text);
                    Arrays.stream(table.dataColumns()).forEach(table::numbers);
                })
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("table.csv", message);
    }

    @Test
    void datesHaveOneReadingForEachSpellingThatFits() {
        assertThat(Dates.readings(List.of("01/02/1970", "01/03/1970")))
                .containsExactly(new double[] {31, 59}, new double[] {1, 2});
        assertThat(Dates.readings(List.of("13.01.70 6:00 PM"))).containsExactly(new double[] {12.75});
        assertThat(Dates.readings(List.of("1970-01-02T07:00:00-05:00"))).containsExactly(new double[] {1.5});
        assertThat(Dates.readings(List.of("1970Q2"))).containsExactly(new double[] {90});
        assertThat(Dates.readings(List.of("Jan 5, 1970", "T2"))).isEmpty();
    }

    private static void assertUsual(CsvTable table) {
        assertThat(table.dataColumns()).containsExactly(table.column("A"), table.column("B"));
        assertThat(table.numbers(table.column("A"))).containsExactly(1234.5, 3);
        assertThat(table.numbers(table.column("B"))).containsExactly(2, -0.25);
    }

    private CsvTable read(String text) throws IOException {
        return CsvTable.read(
                Files.writeString(folder.resolve("table.csv"), text.replace('|', '\n')), () -> {}, warnings::add);
    }
}
