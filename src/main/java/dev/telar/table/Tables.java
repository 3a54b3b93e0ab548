package dev.telar.table;

import dev.telar.model.Flaw;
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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A problem or a plan as a file holds it: a few settings and a few tables. */
public final class Tables {

    /** The version of the file formats that this release writes, and the newest that it reads. */
    public static final int FORMAT_VERSION = 1;

    /** The values of the two settings that say how a sheet spells dates and numbers. */
    public static final List<String> DATE_ORDERS = List.of("dmy", "mdy");

    public static final List<String> DECIMAL_MARKS = List.of(".", ",");

    private final Cell.Entries root;
    private final Map<String, Cell> overrides = new LinkedHashMap<>();
    private final Faults faults;
    private final Row settings;
    private final Set<String> required = new HashSet<>();
    private final Map<String, List<Row>> rowsRead = new HashMap<>();

    /** The overrides replace the file's own settings. */
    public Tables(Cell.Entries root, Map<String, String> overrides, Faults faults) {
        overrides.forEach((key, value) -> this.overrides.put(key, new Cell.Scalar(Place.COMMAND_LINE, value)));
        Map<String, Cell> merged = new LinkedHashMap<>(root.entries());
        merged.putAll(this.overrides);
        overrides.forEach((key, value) -> merged.computeIfPresent(key, (same, cell) -> value.isBlank() ? null : cell));
        this.root = new Cell.Entries(Place.of(root.place().source()), merged);
        this.faults = faults;
        this.settings = new Row(this.root, Flaw.SETTINGS, Flaw.NO_ROW, faults);
    }

    /** No settings but the overrides, and no tables. */
    public static Tables empty(TextFile file, Map<String, String> overrides, Faults faults) {
        return new Tables(new Cell.Entries(Place.of(file.name()), Map.of()), overrides, faults);
    }

    public Faults faults() {
        return faults;
    }

    public Row settings() {
        return settings;
    }

    /** Refuses a file from a later release, before anything else is made of it. */
    public void requireKnownVersion() {
        Integer version = settings.integer("formatVersion");
        if (version != null && version != FORMAT_VERSION) {
            String advice = version > FORMAT_VERSION
                    ? "is newer than this release reads. Upgrade Telar."
                    : "is unknown. Use 1.";
            settings.fault("formatVersion", version + " " + advice);
        }
        faults.throwIfAny();
    }

    /** Refuses a key that is a slip for one of these, and warns of any other that is not among them. */
    public void expect(Schema schema) {
        List<String> settingNames = schema.settings().all();
        settings.choice("dateOrder", DATE_ORDERS, Function.identity());
        settings.choice("decimalMark", DECIMAL_MARKS, Function.identity());
        List<String> valid = new ArrayList<>(settingNames);
        schema.tables().forEach(columns -> valid.add(columns.table()));
        Map<String, Cell> own = new LinkedHashMap<>(root.entries());
        overrides.forEach((key, cell) -> {
            own.remove(key);
            if (!settingNames.contains(key)) {
                faults.add(cell.place(), Names.quote(key) + " is not a setting. " + Names.suggest(key, settingNames));
            }
        });
        List<String> ignored = new ArrayList<>();
        own.forEach((key, cell) -> {
            if (!valid.contains(key) && !key.equals("$schema")) {
                slipFor(key, valid, root.entries().keySet())
                        .ifPresentOrElse(
                                name -> faults.add(cell.place(), slip(key, "a setting or a table", name)),
                                () -> ignored.add(key));
            }
        });
        faults.warnIgnored(root.place(), "these keys", ignored);
        faults.throwIfAny();
    }

    private boolean has(Columns table) {
        return root.entries().containsKey(table.table());
    }

    /** The rows of a table that must be there, though it may be empty. */
    public List<Row> requiredRows(Columns columns) {
        required.add(columns.table());
        if (!has(columns)) {
            faults.add(
                    root.place(),
                    "the table " + columns.table() + " is missing. " + shape(columns)
                            + " In a workbook it is a sheet of that name, and in a folder a CSV file."
                            + (columns.table().equals(Schema.MACHINES)
                                    ? " A lone list of jobs needs --machines N, and"
                                            + " a flow shop's matrix --set type=flowshop."
                                    : ""));
        }
        return rows(columns);
    }

    /** The rows of a table; none if it is not there. A row that lacks a required column has a fault. */
    public List<Row> rows(Columns columns) {
        Cell table = root.entries().get(columns.table());
        List<Row> rows = new ArrayList<>();
        if (table instanceof Cell.Items items) {
            for (Cell item : items.items()) {
                if (item instanceof Cell.Entries entries) {
                    rows.add(new Row(entries, columns.table(), rows.size(), faults));
                } else {
                    faults.add(item.place(), columns.table() + " holds something that is not a row. " + shape(columns));
                }
            }
            checkColumns(columns, rows);
        } else if (table != null) {
            faults.add(table.place(), columns.table() + " is not a list of rows. " + shape(columns));
        }
        rowsRead.put(columns.table(), rows);
        return rows;
    }

    boolean isRequired(Columns columns) {
        return required.contains(columns.table());
    }

    List<Row> rowsRead(Columns columns) {
        return rowsRead.getOrDefault(columns.table(), List.of());
    }

    /** What a builder makes of the rows, unless a cell could not be read or the builder reports a flaw. */
    public <P> P finish(Function<Consumer<Flaw>, Optional<P>> builder) {
        Optional<P> problem = builder.apply(this::report);
        faults.throwIfAny();
        return problem.orElseThrow();
    }

    /** Reports a flaw that the model found at its cell, unless that row could not be read in the first place. */
    private void report(Flaw flaw) {
        List<Row> rows = rowsRead.getOrDefault(flaw.table(), List.of());
        if (flaw.table().equals(Flaw.SETTINGS)) {
            if (settings.isSound()) {
                settings.fault(flaw.column(), flaw.message());
            }
        } else if (flaw.row() >= 0 && flaw.row() < rows.size()) {
            rows.get(flaw.row()).flaw(flaw.column(), flaw.message());
        } else if (root.entries().containsKey(flaw.table()) || !rowsRead.containsKey(flaw.table())) {
            faults.add(root.place(), flaw.toString());
        }
    }

    private void checkColumns(Columns columns, List<Row> rows) {
        Set<String> valid = new LinkedHashSet<>(columns.all());
        Map<String, Optional<String>> slips = new HashMap<>();
        Set<String> reported = new HashSet<>();
        Set<String> ignored = new LinkedHashSet<>();
        for (Row row : rows) {
            for (String name : row.columns()) {
                if (!valid.contains(name)) {
                    Optional<String> meant = slips.computeIfAbsent(name, typed -> Names.nearest(typed, valid))
                            .filter(nearest -> !row.has(nearest));
                    if (meant.isEmpty()) {
                        ignored.add(name);
                    } else if (reported.add(name)) {
                        row.fault("", slip(name, "a column", meant.get()));
                    } else {
                        row.giveUp();
                    }
                }
            }
            for (String name : columns.required()) {
                if (!row.has(name) && row.isSound()) {
                    row.fault(name, "the value is missing. Every row of " + columns.table() + " needs one.");
                }
            }
        }
        faults.warnIgnored(root.place(), "these columns of " + columns.table(), ignored);
    }

    private static Optional<String> slipFor(String typed, List<String> valid, Set<String> present) {
        return Names.nearest(typed, valid).filter(name -> !present.contains(name));
    }

    private static String slip(String typed, String kind, String meant) {
        return Names.quote(typed) + " is not " + kind + ". Did you mean " + Names.quote(meant) + "?";
    }

    private static String shape(Columns columns) {
        String row =
                columns.required().stream().map(name -> '"' + name + "\": ...").collect(Collectors.joining(", "));
        return "Write it as \"" + columns.table() + "\": [{" + row + "}].";
    }
}
