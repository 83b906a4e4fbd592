package io.seidel.internal.jars;

import io.seidel.error.InvalidInputException;
import io.seidel.error.PluginException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A folder in which each jar is a plugin, and so is each sub-folder of jars. */
public record PluginFolder(Path path) {
    /**
     * Equal for two spellings of one folder.
     *
     * @throws InvalidInputException if there is no such folder
     */
    public static PluginFolder at(Path path) {
        if (!Files.isDirectory(path)) {
            throw new InvalidInputException(path
                    + (Files.exists(path)
                            ? ": this is a file; name the folder that holds the plugin"
                            : ": no such plugin folder"));
        }
        try {
            return new PluginFolder(path.toRealPath());
        } catch (IOException e) {
            throw new InvalidInputException(path + ": cannot read the plugin folder: " + e, e);
        }
    }

    /** A loader for each plugin, in the order of their names. A loader holds no file open until it is used. */
    public List<PluginLoader> open(ClassLoader host) {
        List<PluginLoader> loaders = new ArrayList<>();
        for (Path entry : entries(path)) {
            List<PluginJar> jars = jarsOf(entry, host);
            if (!jars.isEmpty()) {
                jars.stream().filter(jar -> !jar.pluginServices().isEmpty()).forEach(jar -> requireModules(jar, jars));
                loaders.add(new PluginLoader(String.valueOf(entry.getFileName()), jars, host));
            }
        }
        return loaders;
    }

    private static List<PluginJar> jarsOf(Path entry, ClassLoader host) {
        if (!Files.isDirectory(entry)) {
            return isJar(entry) ? List.of(PluginJar.read(entry)) : List.of();
        }
        Path lib = entry.resolve("lib");
        return Stream.concat(entries(entry).stream(), Files.isDirectory(lib) ? entries(lib).stream() : Stream.empty())
                .filter(PluginFolder::isJar)
                .map(PluginJar::read)
                .filter(jar -> !jar.repeatsSeidel(host))
                .toList();
    }

    /** On the class path the host's libraries have no module names, so what is missing shows only when it is used. */
    private static void requireModules(PluginJar jar, List<PluginJar> together) {
        ModuleLayer layer = PluginFolder.class.getModule().getLayer();
        if (layer == null) {
            return;
        }
        for (String module : jar.requiredModules()) {
            // The bundle holds no classes, so a plugin that requires it runs without it.
            if (!module.equals("io.seidel")
                    && layer.findModule(module).isEmpty()
                    && together.stream().noneMatch(other -> mayBe(other, module))) {
                String advice = ModuleFinder.ofSystem().find(module).isPresent()
                        ? "start Java with --add-modules " + module
                        : Faults.LIBRARY_ADVICE;
                throw new PluginException(
                        jar.path() + " requires the module " + module + ", which is missing; " + advice);
            }
        }
    }

    private static boolean mayBe(PluginJar jar, String module) {
        try {
            return ModuleFinder.of(jar.path()).find(module).isPresent();
        } catch (FindException noValidModule) {
            return jar.module().isEmpty();
        }
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(file);
    }

    /** Hidden files are left out, since archivers and editors leave some whose names end in .jar. */
    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new PluginException(folder + ": cannot read the plugin folder: " + e, e);
        }
    }
}
