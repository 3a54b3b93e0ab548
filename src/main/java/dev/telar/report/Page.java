package dev.telar.report;

import dev.telar.model.Verdict;
import dev.telar.table.Moment;
import dev.telar.table.OutputTable;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.IOUtils;

/**
 * One self-contained HTML page: a title, a row of figures and some sections. All content travels as JSON, which the
 * page's script turns into text nodes and drawings, so users' text never becomes markup.
 */
public final class Page {

    /** A labelled row of stacked bars, whose lengths are shares of the full width, and the text after it. */
    public record Bar(String label, List<Double> lengths, String text) {}

    private static final List<String> SCRIPTS = List.of(
            "elements.js",
            "table.js",
            "curve.js",
            "bars.js",
            "clock.js",
            "rows.js",
            "painter.js",
            "links.js",
            "tips.js",
            "gantt.js",
            "page.js");

    private final Map<String, Object> content = new TreeMap<>();
    private final List<Object> figures = new ArrayList<>();
    private final List<Object> notes = new ArrayList<>();
    private final List<Object> links = new ArrayList<>();
    private final List<Object> sections = new ArrayList<>();

    public Page(String title, String subtitle) {
        content.putAll(Map.of("title", title, "subtitle", subtitle));
        content.putAll(Map.of("figures", figures, "notes", notes, "links", links, "sections", sections));
    }

    public Page figure(String label, String value, String detail) {
        figures.add(List.of(label, value, detail));
        return this;
    }

    public Page utilisation(Verdict verdict) {
        return figure(
                "Utilisation",
                Words.percent(verdict.metric("utilisation").doubleValue()),
                "idle " + Words.percent(verdict.metric("idleShare").doubleValue()));
    }

    /** A sentence under the figures. */
    public Page note(String text) {
        notes.add(text);
        return this;
    }

    /** A link under the figures, to a file beside the page. */
    public Page link(String text, String file) {
        links.add(List.of(text, file));
        return this;
    }

    /** A table that can be sorted by any column. */
    public Page table(String title, String note, OutputTable sheet) {
        OutputTable shown = sheet.map(value ->
                value instanceof Moment moment ? moment.text().replaceFirst("T(\\d\\d:\\d\\d).*", " $1") : value);
        return section("table", title, note, Map.of("header", sheet.header(), "rows", shown.rows()));
    }

    public Page gantt(Gantt gantt) {
        return section("gantt", "Gantt chart", gantt.note(), gantt.content());
    }

    /** Adds a chart of stacked bars. {@code parts} names the segments that each bar has. */
    public Page bars(String title, String note, List<String> parts, List<Bar> bars) {
        List<?> rows = bars.stream()
                .map(bar -> List.of(bar.label(), bar.lengths(), bar.text()))
                .toList();
        return section("bars", title, note, Map.of("parts", parts, "rows", rows));
    }

    /** Adds a step curve. Each point is a list of x, y, a label, and whether it is drawn solid. */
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
        return IOUtils.resourceToString("/dev/telar/report/" + name, StandardCharsets.UTF_8);
    }
}
