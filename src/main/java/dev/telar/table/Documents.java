package dev.telar.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of a valid problem into a document to write: its settings, and an {@link OutputTable} for each table.
 */
public final class Documents {

    private Documents() {}

    /** Values keep their spelling. Settings that only say how to read a sheet are left out. */
    public static Map<String, Object> of(Tables tables, Schema schema) {
        Map<String, Object> document = new LinkedHashMap<>();
        int version = tables.version(schema);
        document.put("formatVersion", version);
        document.put("type", schema.type());
        for (String key : schema.settings().all()) {
            Cell cell = tables.settings().cell(key);
            boolean onlyForReading = key.equals("rows") || SheetSetting.keys().contains(key);
            if (cell != null && !document.containsKey(key) && !onlyForReading) {
                document.put(key, value(cell, schema.settings().kind(key)));
            }
        }
        for (Columns columns : schema.tables()) {
            List<Row> rows = tables.rowsRead(columns);
            if (tables.isRequired(columns) || !rows.isEmpty()) {
                document.put(
                        columns.table(),
                        sheet(rows, version == Tables.FORMAT_VERSION ? columns.ofFormatOne() : columns));
            }
        }
        return document;
    }

    private static OutputTable sheet(List<Row> rows, Columns columns) {
        boolean detailed = rows.stream().anyMatch(row -> !row.details().isEmpty());
        OutputTable sheet = new OutputTable(detailed ? columns.optional(Columns.DETAILS) : columns);
        rows.forEach(row -> sheet.add(sheet.header().stream()
                .map(column -> value(row, column, columns.kind(column)))
                .toArray()));
        return sheet;
    }

    private static @Nullable Object value(Row row, String column, Kind kind) {
        Cell cell = row.cell(column);
        if (column.equals(Columns.DETAILS)) {
            return row.details().isEmpty() ? null : row.details();
        }
        try {
            return cell == null ? null : kind == Kind.NAMES ? row.names(column) : value(cell, kind);
        } catch (Unreadable e) {
            // The cells of a row that was left out, such as a cancelled order, were never checked.
            return row.text(column);
        }
    }

    private static Object value(Cell cell, Kind kind) {
        if (cell instanceof Cell.Items list) {
            return list.items().stream().map(item -> value(item, Kind.NUMBER)).toList();
        }
        if (cell instanceof Cell.Entries weights) {
            Map<String, Object> terms = new LinkedHashMap<>();
            weights.entries().forEach((term, weight) -> terms.put(term, value(weight, Kind.NUMBER)));
            return terms;
        }
        String text = ((Cell.Scalar) cell).text();
        return switch (kind) {
            case NUMBER, SHARE, DURATION, RATE -> Row.parseNumber(text);
            case INSTANT -> Times.isDate(text) ? new Moment(text) : Row.parseNumber(text);
            case FLAG -> Boolean.valueOf(text);
            case TIME_UNIT -> text.toLowerCase(Locale.ROOT);
            case TERMS ->
                Weights.split(text).stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                term -> Row.parseNumber(term.getValue()),
                                (a, b) -> a,
                                LinkedHashMap::new));
            default -> text;
        };
    }
}
