package io.seidel.solving;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.Pipeline;
import io.seidel.plugin.PluginInfo;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The module path reads {@code provides} and the class path reads META-INF/services, so the two must agree. */
class ServiceFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"solvers-inner", "solvers-outer", "problems"})
    void bothListTheSamePluginsAndNothingIsExported(String module) throws IOException {
        Path classes = Path.of("..", module, "target", "classes");
        ModuleDescriptor descriptor;
        try (InputStream in = Files.newInputStream(classes.resolve("module-info.class"))) {
            descriptor = ModuleDescriptor.read(in);
        }
        Map<String, Set<String>> listed = new HashMap<>();
        try (Stream<Path> files = Files.list(classes.resolve("META-INF/services"))) {
            for (Path file :
                    files.filter(path -> !path.endsWith("seidel-methods")).toList()) {
                listed.put(file.getFileName().toString(), Set.copyOf(Files.readAllLines(file)));
            }
        }
        assertThat(listed)
                .isNotEmpty()
                .isEqualTo(descriptor.provides().stream()
                        .collect(Collectors.toMap(ModuleDescriptor.Provides::service, p -> Set.copyOf(p.providers()))));
        assertThat(descriptor.exports()).isEmpty();
        assertThat(descriptor.requires())
                .extracting(ModuleDescriptor.Requires::name)
                .filteredOn(name -> name.startsWith("io.seidel"))
                .containsExactly("io.seidel.core");
    }

    @Test
    void everyShippedMethodIsListedAndResolves() throws IOException {
        List<String> methods = Solves.SEIDEL.plugins().stream()
                .filter(plugin -> plugin.kind().equals("method"))
                .map(PluginInfo::name)
                .toList();
        try (Stream<Path> files = Files.list(Path.of("../solvers-outer/src/main/resources/META-INF/seidel/methods"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".yaml", "")))
                    .containsExactlyInAnyOrderElementsOf(methods);
        }
        for (String method : methods) {
            String explained = Solves.SEIDEL.explain(Pipeline.named(method));
            assertThat(Solves.SEIDEL.explain(Pipeline.parse(method, explained))).isEqualTo(explained);
        }
    }
}
