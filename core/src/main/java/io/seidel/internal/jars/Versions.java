package io.seidel.internal.jars;

import io.seidel.error.PluginException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/** Compares what a jar was built for with the Seidel and the Java that are running. */
final class Versions {
    /** A class file's major version is its Java release plus this. */
    private static final int CLASS_FILE_OFFSET = 44;

    private Versions() {}

    /** From a resource, since a module's version is lost on the class path and a manifest in a merged jar. */
    static String seidel() {
        try (InputStream in = Objects.requireNonNull(Versions.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void requireSeidel(Path jar, String needed) {
        Version version;
        try {
            version = Version.parse(needed.strip());
        } catch (IllegalArgumentException e) {
            throw new PluginException(jar + " asks for Seidel '" + needed + "', which is no version number", e);
        }
        if (version.compareTo(Version.parse(seidel())) > 0) {
            throw new PluginException(jar + " was built for Seidel " + version + ", but this is Seidel " + seidel()
                    + "; upgrade Seidel, or rebuild the plugin");
        }
    }

    static boolean isNewerJava(int classFileVersion) {
        return classFileVersion - CLASS_FILE_OFFSET > Runtime.version().feature();
    }

    static String newerJava(int classFileVersion) {
        int running = Runtime.version().feature();
        return "was built for Java " + (classFileVersion - CLASS_FILE_OFFSET) + ", but this is Java " + running
                + "; use a newer Java, or rebuild it with --release " + running;
    }
}
