package io.seidel.app.report;

import io.seidel.app.console.SafeText;
import io.seidel.app.output.JsonLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sections of blocks, written as one HTML file that holds its data, style and scripts. */
public final class Page {
    private static final String DATA = "data";
    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.]+)}}");

    private final String title;
    private final List<Map<String, Object>> sections = new ArrayList<>();

    Page(String title) {
        this.title = title;
    }

    /** @param open whether it starts unfolded */
    void add(String heading, boolean open, List<Block> blocks) {
        List<Map<String, Object>> data = blocks.stream().map(Block::fields).toList();
        sections.add(Map.of("heading", heading, "open", open, "blocks", data));
    }

    /** Fills each {{slot}} of the template with the data, or with the resource of that name. */
    public void writeTo(Writer out) throws IOException {
        String template = resource("report.html");
        Matcher slot = SLOT.matcher(template);
        int done = 0;
        while (slot.find()) {
            out.append(template, done, slot.start());
            out.write(slot.group(1).equals(DATA) ? data() : resource(slot.group(1)));
            done = slot.end();
        }
        out.append(template, done, template.length());
    }

    /** Without a less-than sign, nothing in the data can end its script element or open a comment. */
    private String data() {
        return JsonLine.of(Map.of("title", title, "sections", sections)).replace("<", SafeText.escape('<'));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
