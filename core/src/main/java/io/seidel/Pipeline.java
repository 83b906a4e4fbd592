package io.seidel;

import io.seidel.internal.config.PipelineText;
import io.seidel.internal.config.Plan;
import io.seidel.internal.config.Resolver;
import io.seidel.internal.config.Tree;
import io.seidel.internal.config.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A method and its options, as a named method or a pipeline file plus overrides. Immutable. Names and values are
 * checked when a {@link Seidel} uses it, since only that knows which plugins are installed.
 */
public final class Pipeline {
    private static final String DEFAULT_METHOD = "auto";

    private final Function<Resolver, Plan> base;
    private final List<Tree> settings;

    private Pipeline(Function<Resolver, Plan> base, List<Tree> settings) {
        this.base = base;
        this.settings = settings;
    }

    /** The method for those who do not choose one. */
    public static Pipeline defaultMethod() {
        return named(DEFAULT_METHOD);
    }

    /** A method that an installed jar ships, such as {@code rac-admm}. */
    public static Pipeline named(String method) {
        return new Pipeline(resolver -> resolver.method(method), List.of());
    }

    /**
     * From YAML or JSON text.
     *
     * @param name what messages and results call it
     */
    public static Pipeline parse(String name, String yaml) {
        Tree tree = Yaml.parse(yaml, name);
        return new Pipeline(resolver -> resolver.file(name, tree), List.of());
    }

    /** From a YAML or JSON file, in UTF-8 or UTF-16. */
    public static Pipeline read(Path file) {
        return parse(file.toString(), PipelineText.read(file));
    }

    /**
     * Overrides one option, such as {@code with("inner.blocks.size", 200)}. The value is a number, a word, or a part
     * in braces such as {@code "{type: random, size: 50}"}.
     */
    public Pipeline with(String path, Object value) {
        List<Tree> all = new ArrayList<>(settings);
        all.add(Yaml.setting(path, String.valueOf(value)));
        return new Pipeline(base, List.copyOf(all));
    }

    Plan resolve(Resolver resolver) {
        Plan plan = base.apply(resolver);
        for (Tree setting : settings) {
            plan = resolver.with(plan, setting);
        }
        return plan;
    }
}
