package dev.telar.report;

import dev.telar.model.Names;
import dev.telar.model.Problem;
import dev.telar.model.Reading;
import dev.telar.table.OutputTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a file was understood, as text for the terminal, as a table for a page or a workbook, and as JSON. */
public record ReadingReport(Reading reading) {

    /** The terminal names so many rows of those that were left out for one reason. */
    private static final int MAX_NAMED = 5;

    /** The reading of a problem's file, with the problem's own warnings. */
    static Optional<ReadingReport> of(Problem problem) {
        return problem.reading()
                .map(read -> new ReadingReport(new Reading(
                        read.file(),
                        read.tables(),
                        read.conventions(),
                        read.leftOut(),
                        read.unused(),
                        Stream.concat(read.warnings().stream(), problem.warnings().stream())
                                .toList())));
    }

    /** A row for each finding, the warnings first. */
    OutputTable sheet() {
        OutputTable sheet =
                OutputTable.of("what was understood", "What", "Sheet", "In the file", "Read as", "How known");
        // The folder is the planner's own business, and a page is passed around.
        String folder = reading.file().replaceFirst("[^/\\\\]*$", "");
        reading.warnings()
                .forEach(warning -> sheet.add(
                        "Warning",
                        null,
                        null,
                        warning.startsWith(folder) ? warning.substring(folder.length()) : warning));
        reading.conventions().forEach(each -> sheet.add("Convention", null, null, each.meaning(), basis(each)));
        for (Reading.Table table : reading.tables()) {
            sheet.add("Table", table.sheet(), shape(table), table.table() + ", " + Words.count(table.rows(), "row"));
            table.columns()
                    .forEach(column -> sheet.add(
                            "Column",
                            table.sheet(),
                            String.join(" + ", column.headers()),
                            meaning(column),
                            column.unit() == null ? null : basis(column.unit())));
        }
        reading.unused()
                .forEach(each -> sheet.add(
                        "Not used",
                        each.sheet(),
                        each.header().isEmpty() ? "the whole sheet" : each.header(),
                        each.carried() ? "shown with the orders" : null));
        reading.leftOut().forEach(row -> sheet.add("Left out", row.sheet(), label(row), row.why()));
        return sheet;
    }

    /** What a planner must know even from a short summary: the orders that were left out, and the likeliest slips. */
    void addTo(Summary summary) {
        Map<String, List<Reading.LeftOut>> orders = byReason(reading.leftOut().stream()
                .filter(row ->
                        row.table().equals("jobs") && !row.why().matches("a total|a note|empty|the header again")));
        if (!orders.isEmpty()) {
            summary.line(
                    "Left out",
                    orders.entrySet().stream()
                            .map(group -> Words.number(group.getValue().size()) + " " + group.getKey())
                            .collect(Collectors.joining(", ")));
        }
        reading.conventions().stream()
                .filter(each ->
                        each.basis() == Reading.Basis.ASSUMED && !each.setting().isEmpty())
                .forEach(each -> summary.line("Assumed", each.meaning(), "setting " + each.setting()));
    }

    /** The warnings are not in it, since they are printed as they come. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Reading.Table table : reading.tables()) {
            text.append(table.table())
                    .append(": ")
                    .append(Words.count(table.rows(), "row"))
                    .append(table.sheet().isEmpty() ? "" : " from " + Names.quote(table.sheet()))
                    .append(shape(table).isEmpty() ? "" : ", " + shape(table))
                    .append('\n');
            List<String> headers = table.columns().stream()
                    .map(column -> Names.printable(String.join(" + ", column.headers())))
                    .toList();
            int width = headers.stream()
                    .mapToInt(String::length)
                    .filter(length -> length < 40)
                    .max()
                    .orElse(0);
            for (int i = 0; i < headers.size(); i++) {
                Reading.Column column = table.columns().get(i);
                text.append("  ")
                        .append(headers.get(i))
                        .append(" ".repeat(Math.max(0, width - headers.get(i).length())))
                        .append("  ->  ")
                        .append(meaning(column))
                        .append(column.unit() == null ? "" : " (" + basis(column.unit()) + ")")
                        .append('\n');
            }
        }
        section(
                text,
                "Conventions",
                reading.conventions().stream().map(each -> each.meaning() + " (" + basis(each) + ")"));
        section(
                text,
                "Left out",
                byReason(reading.leftOut().stream()).entrySet().stream()
                        .map(group -> group.getKey() + ": " + named(group.getValue())));
        section(text, "Not used", reading.unused().stream().map(ReadingReport::unused));
        return text.toString();
    }

    public Map<String, Object> document() {
        OutputTable conventions = OutputTable.of("conventions", "meaning", "basis", "setting", "value");
        reading.conventions()
                .forEach(each -> conventions.add(
                        each.meaning(), each.basis().key(), orNull(each.setting()), orNull(each.value())));
        OutputTable leftOut = OutputTable.of("leftOut", "table", "sheet", "row", "label", "why");
        reading.leftOut().forEach(row -> leftOut.add(row.table(), row.sheet(), row.row(), row.label(), row.why()));
        OutputTable unused = OutputTable.of("unused", "sheet", "header", "carried");
        reading.unused().forEach(each -> unused.add(each.sheet(), orNull(each.header()), each.carried()));
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("file", reading.file());
        document.put(
                "tables", reading.tables().stream().map(ReadingReport::document).toList());
        Stream.of(conventions, leftOut, unused).forEach(sheet -> document.put(sheet.name(), sheet));
        document.put("warnings", reading.warnings());
        return document;
    }

    private static Map<String, Object> document(Reading.Table table) {
        OutputTable columns = OutputTable.of("columns", "column", "headers", "unit", "basis");
        table.columns()
                .forEach(column -> columns.add(
                        column.column(),
                        column.headers(),
                        column.unit() == null ? null : column.unit().meaning(),
                        column.unit() == null ? null : column.unit().basis().key()));
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("table", table.table());
        document.put("sheet", table.sheet());
        document.put("headerRow", table.headerRow());
        document.put("matrix", table.matrix());
        document.put("rows", table.rows());
        document.put("columns", columns);
        return document;
    }

    private static void section(StringBuilder text, String title, Stream<String> lines) {
        String body = lines.map(line -> "  " + Names.printable(line) + "\n").collect(Collectors.joining());
        text.append(body.isEmpty() ? "" : "\n" + title + "\n" + body);
    }

    private static Map<String, List<Reading.LeftOut>> byReason(Stream<Reading.LeftOut> rows) {
        return rows.collect(Collectors.groupingBy(Reading.LeftOut::why, LinkedHashMap::new, Collectors.toList()));
    }

    private static String named(List<Reading.LeftOut> rows) {
        return rows.stream().limit(MAX_NAMED).map(ReadingReport::label).collect(Collectors.joining(", "))
                + (rows.size() > MAX_NAMED ? " and " + Words.number(rows.size() - MAX_NAMED) + " more" : "");
    }

    private static String label(Reading.LeftOut row) {
        return row.label().isEmpty() ? "row " + row.row() : Names.quote(row.label()) + " in row " + row.row();
    }

    private static String unused(Reading.Unused each) {
        return each.header().isEmpty()
                ? "the sheet " + Names.quote(each.sheet())
                : Names.quote(each.header())
                        + (each.sheet().isEmpty() ? "" : " in " + Names.quote(each.sheet()))
                        + (each.carried() ? ", which is shown with the orders" : "");
    }

    private static String shape(Reading.Table table) {
        return table.headerRow() == 0
                ? ""
                : (table.matrix() ? "a matrix under row " : "header in row ") + table.headerRow();
    }

    private static String meaning(Reading.Column column) {
        return column.column()
                + (column.unit() == null ? "" : ", " + column.unit().meaning());
    }

    private static String basis(Reading.Convention convention) {
        return convention.basis().key()
                + (convention.setting().isEmpty() ? "" : "; " + convention.setting() + "=" + convention.value());
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
