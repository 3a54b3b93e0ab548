package dev.telar.table;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the cells of a valid problem into a document to write: its settings, and a {@link Sheet} for each table. */
public final class Documents {

    private Documents() {}

    /** Values stay as they were spelled. What only says how to read a sheet is left out. */
    public static Map<String, Object> of(Tables tables, Schema schema) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", Tables.FORMAT_VERSION);
        document.put("type", schema.type());
        for (String key : schema.settings().all()) {
            Cell cell = tables.settings().cell(key);
            if (cell != null
                    && !document.containsKey(key)
                    && !Set.of("dateOrder", "decimalMark", "rows").contains(key)) {
                document.put(key, value(cell, schema.settings().kind(key)));
            }
        }
        for (Columns columns : schema.tables()) {
            if (tables.isRequired(columns) || !tables.rowsRead(columns).isEmpty()) {
                Sheet sheet = new Sheet(columns);
                for (Row row : tables.rowsRead(columns)) {
                    sheet.add(columns.all().stream()
                            .map(name -> row.has(name)
                                    ? value(Objects.requireNonNull(row.cell(name)), columns.kind(name))
                                    : null)
                            .toArray());
                }
                document.put(sheet.name(), sheet);
            }
        }
        return document;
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
            case NUMBER, DURATION, RATE -> Row.parseNumber(text);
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
