package dev.telar.table;

import dev.telar.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Holds the keys of a table's rows against its columns. In JSON a key may be anything. */
final class RowKeys {

    private final Columns columns;
    private final Set<String> valid;
    private final List<String> older;
    private final Faults faults;
    private final Map<String, Optional<String>> slips = new HashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Set<String> used = new LinkedHashSet<>();

    private RowKeys(Columns columns, List<Cell.Entries> rows, Faults faults) {
        this.columns = columns;
        this.faults = faults;
        valid = new HashSet<>(columns.all());
        older = columns.ofFormatOne().all();
        if (!faults.log().isOfSheets()) {
            // A file of format 1 may hold a remark under a key that format 2 gave a meaning, as in "setup": "long".
            columns.newer().stream()
                    .filter(column -> columns.kind(column).isNumber() && isNeverNumber(column, rows))
                    .forEach(valid::remove);
        }
    }

    /** The rows, with the planner's own keys among their details. A slip or a missing value is a fault. */
    static List<Row> read(Columns columns, List<Cell.Entries> entries, Place file, Faults faults) {
        RowKeys keys = new RowKeys(columns, entries, faults);
        List<Row> rows = new ArrayList<>();
        entries.forEach(each -> rows.add(keys.row(each, rows.size())));
        faults.warnIgnored(file, "these columns of " + columns.table(), keys.ignored);
        if (!faults.log().isOfSheets()
                && !rows.isEmpty()
                && !rows.get(0).place().equals(Place.COMMAND_LINE)) {
            Map<String, List<String>> headers = new LinkedHashMap<>();
            keys.used.forEach(column -> headers.put(column, List.of(column)));
            faults.log().table(columns.table(), file, false, rows.size(), headers);
        }
        return rows;
    }

    private Row row(Cell.Entries given, int index) {
        Map<String, String> slipped = new LinkedHashMap<>();
        Row row = new Row(sorted(given, slipped), columns.table(), index, faults);
        row.keptLoose(given.entries().keySet());
        slipped.forEach((key, meant) -> {
            if (reported.add(key)) {
                row.fault("", Tables.slip(key, "a column", meant));
            } else {
                row.giveUp();
            }
        });
        for (String column : columns.needs(row::has)) {
            if (row.isSound()) {
                row.fault(column, "the value is missing. Every row of " + columns.table() + " needs one.");
            }
        }
        return row;
    }

    /** The row's known keys and its details. The map gains each key that is a slip, with the column that was meant. */
    private Cell.Entries sorted(Cell.Entries given, Map<String, String> slipped) {
        if (given.entries().entrySet().stream().allMatch(this::isKnown)) {
            given.entries().keySet().stream().filter(valid::contains).forEach(used::add);
            return given;
        }
        Map<String, Cell> kept = new LinkedHashMap<>();
        Map<String, Cell> details = new LinkedHashMap<>();
        for (Map.Entry<String, Cell> entry : given.entries().entrySet()) {
            String key = entry.getKey();
            if (valid.contains(key)) {
                used.add(key);
                kept.put(key, entry.getValue());
            } else if (isKnown(entry)) {
                details.putAll(((Cell.Entries) entry.getValue()).entries());
            } else {
                Optional<String> meant = slips.computeIfAbsent(key, typed -> Names.nearest(typed, older))
                        .filter(nearest -> !given.entries().containsKey(nearest));
                if (meant.isPresent()) {
                    slipped.put(key, meant.get());
                } else if (columns.is(Columns.Trait.HAS_DETAILS) && entry.getValue() instanceof Cell.Scalar) {
                    details.put(key, entry.getValue());
                } else {
                    ignored.add(key);
                }
            }
        }
        kept.put(Columns.DETAILS, new Cell.Entries(given.place(), details));
        return new Cell.Entries(given.place(), kept);
    }

    private boolean isKnown(Map.Entry<String, Cell> entry) {
        return valid.contains(entry.getKey())
                || (entry.getKey().equals(Columns.DETAILS)
                        && entry.getValue() instanceof Cell.Entries
                        && columns.is(Columns.Trait.HAS_DETAILS));
    }

    private static boolean isNeverNumber(String column, List<Cell.Entries> rows) {
        return rows.stream()
                .noneMatch(row -> row.entries().get(column) instanceof Cell.Scalar cell
                        && cell.text().matches("[-+.\\deE]+"));
    }
}
