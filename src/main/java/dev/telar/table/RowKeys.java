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

/**
 * Checks the keys of a table's rows against its columns. An unknown key is a typo, an extra column of the planner's, or
 * ignored.
 */
final class RowKeys {

    private final Columns columns;
    private final Set<String> valid;
    private final List<String> formatOneNames;
    private final Faults faults;
    private final Map<String, Optional<String>> typos = new HashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Set<String> used = new LinkedHashSet<>();

    private RowKeys(Columns columns, List<Cell.Entries> rows, Faults faults) {
        this.columns = columns;
        this.faults = faults;
        valid = new HashSet<>(columns.all());
        formatOneNames = columns.ofFormatOne().all();
        if (!faults.log().isOfSheets()) {
            // A file of format 1 may hold a remark under a key that format 2 gave a meaning, as in "setup": "long".
            columns.newer().stream()
                    .filter(column -> columns.kind(column).isNumber() && isNeverNumber(column, rows))
                    .forEach(valid::remove);
        }
    }

    /** Reads the rows, and moves the planner's extra keys to their details. A typo or a missing value is a fault. */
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
        Map<String, String> mistyped = new LinkedHashMap<>();
        Row row = new Row(separateDetails(given, mistyped), columns.table(), index, faults);
        row.setOwnKeys(given.entries().keySet());
        mistyped.forEach((key, meant) -> {
            if (reported.add(key)) {
                row.fault("", Tables.typo(key, "a column", meant));
            } else {
                row.markUnreadable();
            }
        });
        for (String column : columns.needs(row::has)) {
            if (row.isReadable()) {
                row.fault(column, "the value is missing. Every row of " + columns.table() + " needs one.");
            }
        }
        return row;
    }

    /**
     * Returns the row's known keys and its details. Each mistyped key is added to the map, with the column that was
     * meant.
     */
    private Cell.Entries separateDetails(Cell.Entries given, Map<String, String> mistyped) {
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
                Optional<String> meant = typos.computeIfAbsent(key, typed -> Names.nearest(typed, formatOneNames))
                        .filter(nearest -> !given.entries().containsKey(nearest));
                if (meant.isPresent()) {
                    mistyped.put(key, meant.get());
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
