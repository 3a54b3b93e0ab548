package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.ReadOptions;
import dev.telar.sheet.cells.CellNormaliser;
import dev.telar.sheet.cells.DateCells;
import dev.telar.sheet.cells.NameMatching;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.layout.Header;
import dev.telar.sheet.layout.KnownNames;
import dev.telar.sheet.layout.ListTable;
import dev.telar.sheet.layout.Mapping;
import dev.telar.sheet.layout.MatrixTable;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.layout.RouteTable;
import dev.telar.sheet.layout.SettingsTable;
import dev.telar.sheet.layout.SheetScope;
import dev.telar.sheet.layout.StepColumns;
import dev.telar.sheet.layout.UnusedColumn;
import dev.telar.sheet.layout.WeekGrid;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.Schema;
import dev.telar.table.SheetSetting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the sheets of a {@link Book} as the settings and tables of a problem, and logs how. */
public final class ProblemSheets {

    private final Book book;
    private final Schema schema;
    private final ReadOptions options;
    private final Mapping mapping;
    private final Faults faults;
    private final RawRow settings;

    /** The settings as they were typed, in the sheet or on the command line. */
    private final Map<String, String> typed;

    private final Map<String, List<Grid>> sheets = new HashMap<>();
    private final Map<String, List<RawRow>> tables = new LinkedHashMap<>();
    private final List<UnusedColumn> unused = new ArrayList<>();

    private ProblemSheets(Book book, Schema schema, ReadOptions options, Faults faults) {
        this.book = book;
        this.schema = schema;
        this.options = options;
        this.faults = faults;
        mapping = new Mapping(options.mapping());
        Optional<Grid> sheet = SheetRoles.named(book, mapping, Flaw.SETTINGS);
        sheets.put(Flaw.SETTINGS, sheet.stream().toList());
        settings = sheet.map(grid -> SettingsTable.read(grid, schema.settings(), faults))
                .orElseGet(() -> new RawRow(book.place, new ArrayList<>()));
        typed = new HashMap<>();
        settings.fields().forEach(field -> typed.put(field.column(), field.text()));
        typed.putAll(options.settings());
    }

    /**
     * Reads the book into the cells that a JSON file would give, including its type. A bare list of jobs gets the first
     * schema.
     */
    public static Cell.Entries read(Book book, List<Schema> schemas, ReadOptions options, Faults faults) {
        if (book.grids.isEmpty()) {
            throw new BadInputException(
                    book.place + ": the file is empty. For one to fill in, run: telar template orders.xlsx");
        }
        book.grids.forEach(grid -> faults.log().sheet(grid.place(), grid.name()));
        ProblemSheets trial = new ProblemSheets(book, schemas.get(0), options, new Faults(warning -> {}));
        Schema schema = new TypeChoice(book, schemas, trial.context()).choose(trial.typed.getOrDefault("type", ""));
        if (schema.main().route().isPresent() && !trial.typed.containsKey("type") && trial.ordersHoldRoutes()) {
            schema = trial.schema;
        }
        return new ProblemSheets(book, schema, options, faults).cells();
    }

    /** Such orders look like a flow shop's, since they too have a column for each step. */
    private boolean ordersHoldRoutes() {
        Context context = context();
        SheetRoles roles = new SheetRoles(book, schema, context);
        learnMachines(roles, context);
        return roles.of(schema.main()).stream()
                .anyMatch(grid -> roles.inlineRoutes(grid, schema.main()).isPresent());
    }

    /** Orders name machines and machines name products, so the machines' ids and groups are looked up first. */
    private void learnMachines(SheetRoles roles, Context context) {
        schema.table(Schema.MACHINES)
                .ifPresent(columns -> roles.of(columns).forEach(grid -> {
                    List<RawRow> rows = rows(grid, columns, context.muted());
                    rows.forEach(row -> row.fields()
                            .removeIf(field -> !Set.of("id", "group").contains(field.column())));
                    context.known().learn(Schema.MACHINES, rows);
                }));
        unused.clear();
    }

    private Context context() {
        boolean hasTimesSheet = book.grids.stream()
                .anyMatch(grid -> Stream.of("products", "durations", "rates")
                        .anyMatch(table -> Vocabulary.namesTable(grid.name(), table)));
        LocalDate start = DateCells.day(typed.getOrDefault("start", "")).orElse(null);
        int machines = options.machines().orElse(0);
        return new Context(
                mapping, faults, new KnownNames(book.grids), start, machines, hasTimesSheet, new HashMap<>());
    }

    private Cell.Entries cells() {
        if (!typed.getOrDefault("formatVersion", "1").matches("[12]([.,]0*)?")) {
            // A newer file may be laid out in any way, so it is refused as such before more is read.
            return new CellNormaliser(typed, Set.of(), faults).spell(settings, schema.settings());
        }
        Context context = context();
        SheetRoles roles = new SheetRoles(book, schema, context);
        learnMachines(roles, context);
        for (Columns columns : schema.tables()) {
            if (!sheets.containsKey(columns.table())) {
                sheets.put(columns.table(), sheetsFor(columns, roles));
            }
            if (columns.route().isEmpty()) {
                readTable(columns, context);
            }
        }
        if (schema.main().route().isPresent()) {
            sheetsOf(schema.main()).forEach(grid -> readRoute(grid, schema.main(), context));
        }
        Set<String> attributes = new NameMatching(tables, context).match();
        unused.forEach(column -> column.report(attributes));
        new UnusedSheets(book, schema, roles, sheets, context).review();
        mapping.review(schema, book, faults);
        faults.throwIfAny();
        return spell();
    }

    /** The sheets of a table. Routes that stand among its rows become a sheet of their own, which is read later. */
    private List<Grid> sheetsFor(Columns columns, SheetRoles roles) {
        List<Grid> grids = new ArrayList<>();
        for (Grid grid : roles.of(columns)) {
            Optional<InlineRoutes> inline = roles.inlineRoutes(grid, columns);
            inline.ifPresent(found ->
                    sheets.computeIfAbsent("routes", table -> new ArrayList<>()).add(found.routes()));
            grids.add(inline.map(found -> found.withoutRoutes(faults)).orElse(grid));
        }
        return grids;
    }

    private List<Grid> sheetsOf(Columns columns) {
        return sheets.getOrDefault(columns.table(), List.of());
    }

    private void readTable(Columns columns, Context context) {
        for (Grid grid : sheetsOf(columns)) {
            List<RawRow> rows = rows(WeekGrid.asList(grid, columns), columns, context);
            if (columns.is(Columns.Trait.ADDS_UP)) {
                SheetScope.apply(rows, columns, SheetRoles.remainder(grid, columns.table()), grid.place(), context);
            }
            if (grid.hidden()
                    && columns.equals(schema.main())
                    && mapping.sheets(book, columns.table()).isEmpty()) {
                faults.warn(grid.place() + ": this sheet is hidden, and was read as " + columns.table()
                        + ". If that is right, add " + Flags.map(columns.table(), grid.name()) + ".");
            }
            tables.computeIfAbsent(columns.table(), table -> new ArrayList<>()).addAll(rows);
            if (columns.has("id") || columns.table().equals("needs")) {
                context.known().learn(columns.table(), rows);
            }
        }
    }

    private List<RawRow> rows(Grid grid, Columns columns, Context context) {
        Optional<MatrixTable> matrix = SheetRoles.matrix(grid, columns, context);
        String zeroTime = typed.getOrDefault(SheetSetting.ZERO_TIME.key(), "");
        if (matrix.isPresent()) {
            if (columns.table().equals("rates")
                    && Vocabulary.namesTable(grid.name(), "routes")
                    && mapping.sheets(book, "rates").isEmpty()) {
                context.faults()
                        .warn(grid.place() + ": each product was taken to run on one of these machines. If so, add "
                                + Flags.map("rates", grid.name()) + "; if it passes them one after another, "
                                + Flags.map("routes", grid.name()) + ".");
            }
            return matrix.get().read(zeroTime);
        }
        Optional<StepColumns> steps = StepColumns.find(grid, columns, context);
        if (steps.isPresent()) {
            return steps.get().read(zeroTime);
        }
        ListTable list = new ListTable(
                Header.best(grid, columns, context).orElseGet(() -> Header.widest(grid, columns, context)));
        Optional<List<RawRow>> dates =
                list.missing().isEmpty() ? Optional.empty() : ListTable.ofDates(grid, columns, context.faults());
        if (dates.isPresent()) {
            return dates.get();
        }
        if (!list.missing().isEmpty()
                && !columns.has("id")
                && grid.lines().size() == 1
                && grid.lines().get(0).values().stream().noneMatch(Grid.Value::isTime)) {
            // A header with no rows under it gives none, whatever it says.
            context.faults().log().table(columns.table(), grid.place(), false, 0, Map.of());
            return List.of();
        }
        unused.addAll(list.unused());
        return list.read();
    }

    private void readRoute(Grid grid, Columns columns, Context context) {
        List<RawRow> machines = tables.computeIfAbsent(Schema.MACHINES, table -> new ArrayList<>());
        Set<String> ids = machines.stream()
                .flatMap(row -> row.field("id").stream())
                .map(RawRow.Field::text)
                .collect(Collectors.toSet());
        RouteTable route = RouteTable.find(grid, columns, context, ids).orElse(null);
        if (route == null) {
            faults.add(grid.place(), "a flow shop needs a first row such as job,cut,sew, and then a row for each job.");
        } else {
            boolean rowsAreMachines = "machines".equalsIgnoreCase(typed.get("rows"));
            tables.put(columns.table(), route.read(columns, machines, rowsAreMachines, context));
        }
    }

    private Cell.Entries spell() {
        Set<String> withCommas = book.grids.stream()
                .filter(Grid::commaSeparated)
                .map(grid -> grid.place().source())
                .collect(Collectors.toSet());
        CellNormaliser normaliser = new CellNormaliser(typed, withCommas, faults);
        settings.fields().removeIf(field -> options.settings().containsKey(field.column()));
        normaliser.observe(List.of(settings), schema.settings());
        schema.tables()
                .forEach(columns -> normaliser.observe(tables.getOrDefault(columns.table(), List.of()), columns));
        Map<String, Cell> root = new LinkedHashMap<>(
                normaliser.spell(settings, schema.settings()).entries());
        root.putIfAbsent("type", new Cell.Scalar(book.place, schema.type()));
        for (Columns columns : schema.tables()) {
            List<RawRow> rows = tables.get(columns.table());
            if (rows != null) {
                root.put(columns.table(), normaliser.spell(rows, columns, book.place));
            }
        }
        faults.throwIfAny();
        return new Cell.Entries(book.place, root);
    }
}
