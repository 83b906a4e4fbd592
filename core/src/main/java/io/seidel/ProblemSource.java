package io.seidel;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a problem comes from: a file or a generator, with the options of its plugin. Immutable. */
public final class ProblemSource {
    final @Nullable Path file;
    final @Nullable String plugin;
    final Map<String, String> options;

    private ProblemSource(@Nullable Path file, @Nullable String plugin, Map<String, String> options) {
        this.file = file;
        this.plugin = plugin;
        this.options = options;
    }

    /** A file whose kind is told from its name and content. */
    public static ProblemSource file(Path file) {
        return new ProblemSource(file, null, Map.of());
    }

    /** A file for the named problem plugin. */
    public static ProblemSource file(Path file, String plugin) {
        return new ProblemSource(file, plugin, Map.of());
    }

    /** A problem plugin that reads no file, such as {@code markowitz}. */
    public static ProblemSource generator(String plugin) {
        return new ProblemSource(null, plugin, Map.of());
    }

    /** Sets one of the plugin's options. */
    public ProblemSource with(String option, Object value) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.put(option, String.valueOf(value));
        return new ProblemSource(file, plugin, all);
    }
}
