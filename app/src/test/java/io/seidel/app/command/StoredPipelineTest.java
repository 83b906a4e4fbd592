package io.seidel.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.app.Json;
import io.seidel.app.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A pipeline file of version 1 keeps its meaning. */
class StoredPipelineTest {
    private static final String FILE = "src/test/resources/io/seidel/app/command/pipeline-v1.yaml";

    @Test
    void everyValueArrivesAtItsPlace() throws IOException {
        Map<String, Object> written = values(Files.readString(Path.of(FILE)));
        // What a file extends is spelled out, and a later version writes its own number.
        written.remove("extends");
        written.remove("version");
        Map<String, Object> understood =
                values(Cli.seidel("explain", "--pipeline", FILE).out());
        assertThat(understood).containsAllEntriesOf(written).containsEntry("", "binary-blocks");
    }

    @Test
    void itRuns(@TempDir Path folder) throws IOException {
        String model = Models.write(folder, "plane.qps", Models.PLANE);
        Json result = Cli.seidel("solve", model, "--pipeline", FILE, "--json").json();
        assertThat(result.get("status")).isEqualTo("solved");
        assertThat(result.numbers("x")).containsExactly(new double[] {1, 2}, within(1e-7));
    }

    /** By dotted path. A part's type stands at the part's own path, as a bare name does. */
    private static Map<String, Object> values(String yaml) {
        Map<String, Object> values = new HashMap<>();
        collect("", new Load(LoadSettings.builder().build()).loadFromString(yaml), values);
        return values;
    }

    private static void collect(String path, Object node, Map<String, Object> values) {
        if (node instanceof Map<?, ?> children) {
            String prefix = path.isEmpty() ? "" : path + ".";
            children.forEach((key, child) -> collect(key.equals("type") ? path : prefix + key, child, values));
        } else {
            values.put(path, node);
        }
    }
}
