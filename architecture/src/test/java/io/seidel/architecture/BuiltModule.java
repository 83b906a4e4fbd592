package io.seidel.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A module's folder, with the classes that were compiled from its main sources. */
record BuiltModule(String name, Path folder, JavaClasses classes) {
    private static final Path ROOT = Path.of("..");

    /** Found by their folders, so that a new module cannot be forgotten. */
    static List<BuiltModule> all() {
        try (Stream<Path> folders = Files.list(ROOT)) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src/main/java/io")))
                    .sorted()
                    .map(BuiltModule::at)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BuiltModule at(Path folder) {
        JavaClasses classes = new ClassFileImporter().importPath(folder.resolve("target/classes/io"));
        if (classes.isEmpty()) {
            throw new IllegalStateException(folder + " is not built yet: list it in architecture/pom.xml");
        }
        return new BuiltModule(folder.getFileName().toString(), folder, classes);
    }

    Set<String> packages() {
        return classes.stream().map(JavaClass::getPackageName).collect(Collectors.toSet());
    }

    Set<String> exports() throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("target/classes/module-info.class"))) {
            return ModuleDescriptor.read(in).exports().stream()
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
        }
    }

    List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("src/main"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
