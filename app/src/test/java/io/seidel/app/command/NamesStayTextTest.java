package io.seidel.app.command;

import static io.seidel.app.command.Cli.seidel;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.seidel.app.Json;
import io.seidel.app.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The names in a user's table, through every kind of output. */
class NamesStayTextTest {
    private static final List<String> NAMES = List.of("</script><script>", "=1+1", "@SUM(A1)", "-a\"\\");

    @TempDir
    Path folder;

    private String prices;

    @BeforeEach
    void writePrices() throws IOException {
        prices = Models.write(folder, "prices.csv", """
                Date,</script><script>,=1+1,@SUM(A1),"-a""\\"
                2024-01-01,10,20,30,40
                2024-01-02,11,19,31,38
                2024-01-03,10,22,29,41
                2024-01-04,12,21,30,43
                """);
    }

    @Test
    void jsonGivesThemBackUnchanged() {
        Json result = seidel("solve", prices, "--json").json();
        assertThat(result.list("variables")).isEqualTo(NAMES);
        assertThat(result.object("details").object("weights").fields().keySet()).containsExactlyElementsOf(NAMES);
    }

    @Test
    void aPageHoldsThemOnlyAsData() throws IOException {
        Path page = folder.resolve("page.html");
        seidel("solve", prices, "-p", "frontier=3", "-p", "max-weight=0.3", "--report", page.toString());
        String html = Files.readString(page);
        String data = html.split("type=\"application/json\">")[1].split("</script")[0];
        assertThat(data).doesNotContain("<");
        assertThat(Json.parse(data).toString()).contains(NAMES);
        assertThat(html.replace(data, "")).doesNotContain(NAMES);
    }

    @Test
    void noCellOfATableIsAFormula() throws IOException {
        assertThat(cells("ridge=0")).contains("</script><script>", "'=1+1", "'@SUM(A1)", "'-a\"\\");
        assertThat(cells("frontier=3")).contains("weights.=1+1");
    }

    private List<String> cells(String option) throws IOException {
        Path table = folder.resolve("out.csv");
        seidel("solve", prices, "-p", option, "--output", table.toString());
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(table)) {
            List<String> cells =
                    csv.stream().flatMap(row -> row.getFields().stream()).toList();
            assertThat(cells).noneMatch(cell -> cell.matches("[=+@].*|-\\D.*"));
            return cells;
        }
    }
}
