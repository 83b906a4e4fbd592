package io.seidel.docs;

import io.seidel.plugin.PluginInfo;
import io.seidel.plugin.PluginInfo.OptionInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the reference page from what the plugins declare. */
final class Reference {
    static final String REWRITE = "mvn -q -Dquick -pl app -am test -Dtest=ReferenceTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dseidel.rewrite=true";

    private static final String HEAD = """
            <!-- Generated from the plugins' declarations. To rewrite it: %s -->

            # Reference

            Every built-in method and plugin, with its options. `seidel plugins` lists what your installation has.
            [Pipeline files](pipelines.md) has the keys of the top level, and [Writing a plugin](plugins.md) the kinds.
            """.formatted(REWRITE);

    private Reference() {}

    static String of(List<PluginInfo> installed) {
        StringBuilder page = new StringBuilder(HEAD);
        Map<String, List<PluginInfo>> byKind = installed.stream()
                .collect(Collectors.groupingBy(PluginInfo::kind, LinkedHashMap::new, Collectors.toList()));
        byKind.forEach((kind, plugins) -> {
            if (kind.equals("method")) {
                page.append("\n## Named methods\n\n");
                page.append("Choose one with `--method NAME`. `seidel explain NAME` prints its pipeline.\n");
                page.append("\n| Method | Summary |\n|---|---|\n");
                plugins.forEach(method -> page.append(row(code(method.name()), text(method.summary()))));
            } else {
                page.append("\n## Plugins of kind ").append(code(kind)).append('\n');
                plugins.forEach(plugin -> page.append(section(plugin)));
            }
        });
        return page.toString();
    }

    private static String section(PluginInfo plugin) {
        String head = "\n### " + code(plugin.name()) + "\n\n" + text(plugin.summary()) + "\n";
        return plugin.options().isEmpty()
                ? head
                : head + "\n| Option | Takes | Default | Meaning |\n|---|---|---|---|\n"
                        + plugin.options().stream().map(Reference::row).collect(Collectors.joining());
    }

    private static String row(OptionInfo option) {
        return row(
                code(option.name()),
                text(option.accepts()),
                option.defaultText().map(Reference::code).orElse(""),
                text(option.summary()));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String code(String words) {
        return words.isEmpty() ? "" : "`" + words.replace("|", "\\|") + "`";
    }

    /** Summaries hold formulas, whose signs Markdown would take for its own. */
    private static String text(String words) {
        return words.replaceAll("[\\\\|*_<`\\[]", "\\\\$0");
    }
}
