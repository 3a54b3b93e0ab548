package dev.telar.report;

import dev.telar.table.JsonOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One self-contained HTML page: a title, a row of figures and some sections. All content travels as JSON, which the
 * page's script turns into text nodes and drawings, so users' text never becomes markup.
 */
public final class Page {

    private static final List<String> SCRIPTS = List.of("elements.js", "table.js", "curve.js", "page.js");

    private final Map<String, Object> content = new LinkedHashMap<>();
    private final List<Object> figures = new ArrayList<>();
    private final List<Object> sections = new ArrayList<>();

    public Page(String title, String subtitle) {
        content.put("title", title);
        content.put("subtitle", subtitle);
        content.put("figures", figures);
        content.put("sections", sections);
    }

    public Page figure(String label, String value, String detail) {
        figures.add(List.of(label, value, detail));
        return this;
    }

    /** A table that can be sorted by any column. A cell is text or a number. */
    public Page table(String title, String note, List<String> header, List<List<Object>> rows) {
        return section("table", title, note, Map.of("header", header, "rows", rows));
    }

    /** Steps through points, each of which is x, y, a label and whether it is drawn solid. */
    public Page curve(String title, String note, String x, String y, List<List<Object>> points) {
        return section("curve", title, note, Map.of("x", x, "y", y, "points", points));
    }

    public void write(Writer out) throws IOException {
        StringWriter json = new StringWriter();
        JsonOutput.write(content, json);
        out.write(resource("head.html") + "<style>\n" + resource("page.css")
                + "</style>\n<script type=\"application/json\" id=\"content\">\n");
        // In JSON a "<" can only be inside a string, where its escape means the same.
        out.write(json.toString().replace("<", "\\u003c"));
        out.write("</script>\n<script type=\"module\">\n");
        for (String script : SCRIPTS) {
            out.write(resource(script));
        }
        out.write("</script>\n");
    }

    private Page section(String kind, String title, String note, Map<String, ?> data) {
        Map<String, Object> section = new TreeMap<>(data);
        section.putAll(Map.of("kind", kind, "title", title, "note", note));
        sections.add(section);
        return this;
    }

    private static String resource(String name) throws IOException {
        try (InputStream text = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
