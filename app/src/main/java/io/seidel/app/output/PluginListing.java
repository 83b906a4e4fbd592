package io.seidel.app.output;

import io.seidel.app.console.SafeText;
import io.seidel.plugin.PluginInfo;
import io.seidel.plugin.PluginInfo.OptionInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Descriptions of installed plugins. */
public final class PluginListing {
    private PluginListing() {}

    /** A line for each, under its kind and jar. */
    public static String overview(List<PluginInfo> plugins) {
        Map<String, Columns> groups = new LinkedHashMap<>();
        for (PluginInfo plugin : plugins) {
            groups.computeIfAbsent(kindAndOrigin(plugin), heading -> new Columns())
                    .add(plugin.name(), plugin.summary());
        }
        StringBuilder text = new StringBuilder();
        groups.forEach((heading, rows) ->
                text.append(heading).append('\n').append(rows.text(2)).append('\n'));
        return text.append("'seidel plugins NAME' shows the options of one.\n").toString();
    }

    /** A paragraph for each, with its options. */
    public static String inFull(List<PluginInfo> plugins) {
        return plugins.stream().map(PluginListing::paragraph).collect(Collectors.joining("\n"));
    }

    /** One object on one line for each. */
    public static String json(List<PluginInfo> plugins) {
        return plugins.stream().map(plugin -> JsonLine.of(fields(plugin))).collect(Collectors.joining());
    }

    private static String kindAndOrigin(PluginInfo plugin) {
        return plugin.kind() + ", from " + SafeText.line(plugin.origin());
    }

    private static String paragraph(PluginInfo plugin) {
        String name = SafeText.line(plugin.name());
        String heading = name + " (" + kindAndOrigin(plugin) + ")\n  " + SafeText.line(plugin.summary()) + "\n\n";
        if (plugin.kind().equals("method")) {
            return heading + "  'seidel explain " + name + "' shows its parts and their options.\n";
        }
        Columns options = new Columns();
        for (OptionInfo option : plugin.options()) {
            String byDefault =
                    option.defaultText().map(text -> "default: " + text).orElse("no default");
            options.add(option.name(), option.summary()).add("", option.accepts() + "; " + byDefault);
        }
        return heading + (plugin.options().isEmpty() ? "  It has no options.\n" : options.text(2));
    }

    private static Map<String, Object> fields(PluginInfo plugin) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", plugin.kind());
        json.put("name", plugin.name());
        json.put("summary", plugin.summary());
        json.put("origin", plugin.origin());
        json.put("options", plugin.options().stream().map(PluginListing::fields).toList());
        return json;
    }

    private static Map<String, @Nullable Object> fields(OptionInfo option) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", option.name());
        json.put("accepts", option.accepts());
        json.put("default", option.defaultText().orElse(null));
        json.put("summary", option.summary());
        return json;
    }
}
