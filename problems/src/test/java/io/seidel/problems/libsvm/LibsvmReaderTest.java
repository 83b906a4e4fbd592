package io.seidel.problems.libsvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.problems.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibsvmReaderTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Examples read(Path path) {
        try (TextFile file = new TextFile(path, () -> {})) {
            return LibsvmReader.read(file, warnings::add);
        }
    }

    private Examples read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("data"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "+1 1:0.5 3:-2\n-1\n2.5 2:4\n",
                "# three\r\n\r\n 1\tqid:7 1:5e-1  3:-2 # 4:9\r\n-1 \r\n2.5 2:4",
                "1 3:-2 1:.5\n-1 qid:1\n2.5\u00a002:4.\n\n"
            })
    void spellingsOfOneFileAgree(String text) throws IOException {
        Examples examples = read(text);
        assertThat(IntStream.range(0, examples.count()).mapToDouble(examples::label))
                .containsExactly(1.0, -1.0, 2.5);
        assertThat(examples.points())
                .isEqualTo(SparseMatrix.fromRows(new double[][] {{0.5, 0, 0}, {0, 0, 4}, {-2, 0, 0}}));
        assertThat(examples.squaredDistance(0, 2)).isEqualTo(20.25);
        assertThat(examples.firstIndex()).isOne();
        assertThat(warnings).isEmpty();
    }

    @Test
    void anIndexZeroAnywhereMakesTheWholeFileZeroBased() throws IOException {
        Examples examples = read("1 1:7\n1 0:3\n");
        assertThat(examples.points()).isEqualTo(SparseMatrix.fromRows(new double[][] {{0, 3}, {7, 0}}));
        assertThat(examples.firstIndex()).isZero();
        assertThat(warnings).singleElement().asString().contains("line 2", "counted from 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2000000000:1           | above the limit
            1 18446744073709551617:1 | above the limit
            1 2:1 2:1                | index 2 is given twice
            1 2:1 1:1 2:3            | index 2 is given twice
            1,2 1:1                  | multi-label
            1:1 2:1                  | not with a label
            inf 1:1                  | not a finite number
            1 -1:1                   | not index:value
            1 3                      | not index:value
            1 :3                     | not index:value
            1 1:                     | no finite number
            1 1:NaN                  | no finite number
            1 1:1e999                | no finite number
            1 1:0,5                  | no finite number
            """)
    void aFaultNamesItsLine(String line, String words) {
        assertThatThrownBy(() -> read("1 1:1\n" + line + "\n"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("data, line 2: ", words);
    }

    @Test
    void aFileWithoutExamplesIsRefused() {
        assertThatThrownBy(() -> read("# nothing\n\n")).hasMessageContaining("no examples");
    }

    @Test
    void readsAdult() {
        String data = System.getProperty("seidel.data", "");
        assumeFalse(data.isEmpty(), "needs seidel.data");
        Examples examples = read(Path.of(data, "libsvm", "a9a-train.libsvm.gz"));
        assertThat(examples.count()).isEqualTo(32_561);
        // The largest index in this copy, by awk. The original has 123 features.
        assertThat(examples.points().rows()).isEqualTo(122);
    }
}
