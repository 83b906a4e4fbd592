package io.seidel.problems;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.spi.ProblemPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class ServicesTest {
    @Test
    void classPathAndModulePathOfferTheSamePlugins() throws IOException {
        ModuleDescriptor module;
        try (InputStream in = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
            module = ModuleDescriptor.read(in);
        }
        List<String> onClassPath = ServiceLoader.load(ProblemPlugin.class).stream()
                .map(provider -> provider.get().getClass().getName())
                .toList();
        assertThat(module.provides().stream().flatMap(service -> service.providers().stream()))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(onClassPath);
        assertThat(module.exports()).isEmpty();
    }
}
