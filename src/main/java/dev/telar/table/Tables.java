package dev.telar.table;

import dev.telar.model.Flaw;
import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.table.file.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A problem or a plan as a file holds it: a few settings and a few tables. */
public final class Tables {

    /** The version of a problem or a plan that uses nothing newer. */
    public static final int FORMAT_VERSION = 1;

    /** The newest version that this release reads, and that of a file that uses what came with it. */
    public static final int NEWEST_VERSION = 2;

    private final Cell.Entries root;
    private final Map<String, Cell> overrides = new LinkedHashMap<>();
    private final Faults faults;
    private final Row settings;
    private final Set<String> required = new HashSet<>();
    private final Map<String, List<Row>> rowsRead = new HashMap<>();

    /** The file row that each row of a model's table came from, for tables where the two do not match one to one. */
    private final Map<String, List<Row>> origins = new HashMap<>();

    private boolean usesNewerForm;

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

    /** How the file has been understood so far. */
    public Reading reading() {
        return faults.log().reading(root.place().source());
    }

    public Place place() {
        return root.place();
    }

    public Row settings() {
        return settings;
    }

    /** Refuses a file whose format is newer than this release. Call it before reading anything else. */
    public void requireKnownVersion() {
        Integer version = settings.integer("formatVersion");
        if (version != null && (version < FORMAT_VERSION || version > NEWEST_VERSION)) {
            String advice = version > FORMAT_VERSION
                    ? "is newer than this release reads. Upgrade Telar."
                    : "is unknown. Use 1 or 2.";
            settings.fault("formatVersion", version + " " + advice);
        }
        faults.throwIfAny();
    }

    /**
     * Checks the top-level keys against the schema. A likely typo is refused, and any other unknown key draws a
     * warning.
     */
    public void expect(Schema schema) {
        List<String> settingNames = schema.settings().all();
        for (SheetSetting setting : SheetSetting.values()) {
            settings.choice(setting.key(), setting.options(), Function.identity());
        }
        List<String> valid = new ArrayList<>(settingNames);
        schema.tables().forEach(columns -> valid.add(columns.table()));
        // Typos are looked for only among the names of format 1. A file of format 1 may have an extra key that
        // resembles a name of format 2, and it must still open.
        List<String> formatOneNames =
                new ArrayList<>(schema.settings().ofFormatOne().all());
        schema.tables().stream()
                .filter(columns -> !columns.is(Columns.Trait.NEWER))
                .forEach(columns -> formatOneNames.add(columns.table()));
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
                nearestAbsent(key, formatOneNames, root.entries().keySet())
                        .ifPresentOrElse(
                                name -> faults.add(cell.place(), typo(key, "a setting or a table", name)),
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
        if (table != null && isRemark(table, columns)) {
            faults.warnIgnored(root.place(), "these keys", List.of(columns.table()));
            return List.of();
        }
        List<Cell.Entries> rows = new ArrayList<>();
        if (table instanceof Cell.Items items) {
            for (Cell item : items.items()) {
                if (item instanceof Cell.Entries entries) {
                    rows.add(entries);
                } else {
                    faults.add(item.place(), columns.table() + " holds something that is not a row. " + shape(columns));
                }
            }
        } else if (table != null) {
            faults.add(table.place(), columns.table() + " is not a list of rows. " + shape(columns));
        }
        List<Row> read = RowKeys.read(columns, rows, root.place(), faults);
        rowsRead.put(columns.table(), read);
        return read;
    }

    /** A file that says it is of format 1 may hold something else under the name of a later table. */
    private boolean isRemark(Cell table, Columns columns) {
        return columns.is(Columns.Trait.COUPLES)
                && settings.name("formatVersion").equals(String.valueOf(FORMAT_VERSION))
                && !(table instanceof Cell.Items rows
                        && (rows.items().isEmpty()
                                || rows.items().stream()
                                        .anyMatch(row -> row instanceof Cell.Entries cells
                                                && columns.needs(cells.entries()::containsKey)
                                                        .isEmpty())));
    }

    /** Notes that the next row of a model's table comes from this one, so that its flaws point here. */
    public void became(String modelTable, Row row) {
        origins.computeIfAbsent(modelTable, table -> new ArrayList<>()).add(row);
    }

    /** Notes that a column of format 1 holds a kind of value that only format 2 allows. */
    public void markNewer() {
        usesNewerForm = true;
    }

    /** The oldest format that can hold what has been read. */
    int version(Schema schema) {
        boolean newer = usesNewerForm
                || schema.settings().newer().stream()
                        .anyMatch(
                                key -> settings.has(key) && !SheetSetting.keys().contains(key))
                || schema.tables().stream()
                        .anyMatch(columns -> rowsRead(columns).stream().anyMatch(row -> isNewer(row, columns)));
        return newer ? NEWEST_VERSION : FORMAT_VERSION;
    }

    private static boolean isNewer(Row row, Columns columns) {
        return columns.is(Columns.Trait.NEWER)
                || columns.newer().stream().anyMatch(row::has)
                || !columns.required().stream().allMatch(row::has);
    }

    boolean isRequired(Columns columns) {
        return required.contains(columns.table());
    }

    /** The rows that {@link #rows} gave. */
    public List<Row> rowsRead(Columns columns) {
        return rowsRead.getOrDefault(columns.table(), List.of());
    }

    /** Builds the problem, and throws if a cell could not be read or the builder reports a flaw. */
    public <P> P finish(Function<Consumer<Flaw>, Optional<P>> builder) {
        Optional<P> problem = builder.apply(this::report);
        faults.throwIfAny();
        return problem.orElseThrow();
    }

    /** Reports a flaw that the model found at its cell, unless that row could not be read in the first place. */
    private void report(Flaw flaw) {
        List<Row> rows = origins.getOrDefault(flaw.table(), rowsRead.getOrDefault(flaw.table(), List.of()));
        if (flaw.table().equals(Flaw.SETTINGS)) {
            if (settings.isReadable()) {
                settings.fault(flaw.column(), flaw.message());
            }
        } else if (flaw.row() >= 0 && flaw.row() < rows.size()) {
            rows.get(flaw.row()).flaw(flaw.column(), flaw.message());
        } else if (root.entries().containsKey(flaw.table()) || !rowsRead.containsKey(flaw.table())) {
            faults.add(root.place(), flaw.toString());
        }
    }

    private static Optional<String> nearestAbsent(String typed, List<String> valid, Set<String> present) {
        return Names.nearest(typed, valid).filter(name -> !present.contains(name));
    }

    static String typo(String typed, String kind, String meant) {
        return Names.quote(typed) + " is not " + kind + ". Did you mean " + Names.quote(meant) + "?";
    }

    private static String shape(Columns columns) {
        String row =
                columns.required().stream().map(name -> '"' + name + "\": ...").collect(Collectors.joining(", "));
        return "Write it as \"" + columns.table() + "\": [{" + row + "}].";
    }
}
