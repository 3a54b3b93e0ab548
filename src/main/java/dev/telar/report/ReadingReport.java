package dev.telar.report;

import dev.telar.model.Names;
import dev.telar.model.Problem;
import dev.telar.model.Reading;
import dev.telar.table.OutputTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a file was understood, as text for the terminal and as a table for a page or a workbook. */
public record ReadingReport(Reading reading) {

    /** The terminal names at most this many of the rows that were left out for the same reason. */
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
        // The file's folder is cut from the warnings, since a page may be shared and the path may be private.
        String folder = reading.file().replaceFirst("[^/\\\\]*$", "");
        for (String warning : reading.warnings()) {
            sheet.add("Warning", null, null, warning.startsWith(folder) ? warning.substring(folder.length()) : warning);
        }
        reading.conventions().forEach(each -> sheet.add("Convention", null, null, each.meaning(), basis(each)));
        for (Reading.Table table : reading.tables()) {
            sheet.add("Table", table.sheet(), shape(table), table.table() + ", " + Words.count(table.rows(), "row"));
            for (Reading.Column column : table.columns()) {
                String basis = column.unit() == null ? null : basis(column.unit());
                sheet.add("Column", table.sheet(), String.join(" + ", column.headers()), meaning(column), basis);
            }
        }
        for (Reading.Unused each : reading.unused()) {
            String what = each.header().isEmpty() ? "the whole sheet" : each.header();
            sheet.add("Not used", each.sheet(), what, each.carried() ? "shown with the orders" : null);
        }
        reading.leftOut().forEach(row -> sheet.add("Left out", row.sheet(), label(row), row.why()));
        return sheet;
    }

    /** Adds to the summary the orders that were left out, and the assumptions that a setting can change. */
    void addTo(Summary summary) {
        Map<String, List<Reading.LeftOut>> orders = byReason(reading.leftOut().stream()
                .filter(row ->
                        row.table().equals("jobs") && !row.why().matches("a total|a note|empty|the header again")));
        StringJoiner counts = new StringJoiner(", ");
        orders.forEach((why, rows) -> counts.add(Words.number(rows.size()) + " " + why));
        if (!orders.isEmpty()) {
            summary.line("Left out", counts.toString());
        }
        reading.conventions().stream()
                .filter(each ->
                        each.basis() == Reading.Basis.ASSUMED && !each.setting().isEmpty())
                .forEach(each -> summary.line("Assumed", each.meaning(), "setting " + each.setting()));
    }

    /** The text for the terminal. It leaves out the warnings, which were printed while the file was read. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Reading.Table table : reading.tables()) {
            text.append(table.table() + ": " + Words.count(table.rows(), "row"))
                    .append(table.sheet().isEmpty() ? "" : " from " + Names.quote(table.sheet()))
                    .append(shape(table).isEmpty() ? "\n" : ", " + shape(table) + "\n");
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
                String padding = " ".repeat(Math.max(0, width - headers.get(i).length()));
                String basis = column.unit() == null ? "" : " (" + basis(column.unit()) + ")";
                text.append("  " + headers.get(i) + padding + "  ->  " + meaning(column) + basis + "\n");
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
}
