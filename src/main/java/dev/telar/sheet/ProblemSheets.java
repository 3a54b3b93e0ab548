package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.Names;
import dev.telar.model.ReadOptions;
import dev.telar.model.Unit;
import dev.telar.sheet.cells.CellNormaliser;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Header;
import dev.telar.sheet.layout.ListTable;
import dev.telar.sheet.layout.Mapping;
import dev.telar.sheet.layout.MatrixTable;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.layout.RouteTable;
import dev.telar.sheet.layout.SettingsTable;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds out which type of problem a {@link Book} holds, and reads its sheets as that type's settings and tables. */
public final class ProblemSheets {

    private final Book book;
    private final List<Schema> schemas;
    private final ReadOptions options;
    private final Mapping mapping;
    private final Faults faults;
    private final Map<String, List<RawRow>> tables = new LinkedHashMap<>();

    private ProblemSheets(Book book, List<Schema> schemas, ReadOptions options, Faults faults) {
        this.book = book;
        this.schemas = schemas;
        this.options = options;
        this.faults = faults;
        mapping = new Mapping(options.mapping());
    }

    /** The cells as JSON would give them, with their type. A lone job list is of the first schema. */
    public static Cell.Entries read(Book book, List<Schema> schemas, ReadOptions options, Faults faults) {
        if (book.grids.isEmpty()) {
            throw new BadInputException(book.place
                    + ": the file is empty. For an example, run: telar generate"
                    + " garment --jobs 5 --machines 2 --out example.xlsx");
        }
        return new ProblemSheets(book, schemas, options, faults).cells();
    }

    private Cell.Entries cells() {
        Schema schema = schema();
        RawRow settings = settings(schema, faults);
        Map<String, String> typed = typed(settings);
        if (!typed.getOrDefault("formatVersion", "1").matches("1([.,]0*)?")) {
            // A newer file may be laid out in any way, so it is refused as such before more is read.
            return new CellNormaliser(typed, Unit.MINUTES, faults).spell(settings, schema.settings(), true);
        }
        for (Columns columns : schema.tables()) {
            gridOf(schema, columns)
                    .filter(grid -> columns.route().isEmpty())
                    .ifPresent(grid -> tables.put(columns.table(), rows(grid, columns)));
        }
        if (schema.main().route().isPresent()) {
            gridOf(schema, schema.main())
                    .ifPresent(grid -> readRoute(grid, schema.main(), "machines".equalsIgnoreCase(typed.get("rows"))));
        }
        reviewSheets(schema);
        mapping.review(schema, tables::containsKey, book.place, faults);
        faults.throwIfAny();
        return spell(schema, settings, typed);
    }

    private Cell.Entries spell(Schema schema, RawRow settings, Map<String, String> typed) {
        CellNormaliser normaliser = new CellNormaliser(
                typed, Vocabulary.unit(typed.getOrDefault("timeUnit", "")).orElse(Unit.MINUTES), faults);
        settings.fields().removeIf(field -> options.settings().containsKey(field.column()));
        normaliser.observe(List.of(settings), schema.settings());
        schema.tables()
                .forEach(columns -> normaliser.observe(tables.getOrDefault(columns.table(), List.of()), columns));
        Map<String, Cell> root = new LinkedHashMap<>(
                normaliser.spell(settings, schema.settings(), false).entries());
        root.putIfAbsent("type", new Cell.Scalar(book.place, schema.type()));
        for (Columns columns : schema.tables()) {
            List<RawRow> rows = tables.get(columns.table());
            if (rows != null) {
                root.put(
                        columns.table(),
                        new Cell.Items(
                                book.place,
                                rows.stream()
                                        .<Cell>map(row -> normaliser.spell(row, columns, false))
                                        .toList()));
            }
        }
        faults.throwIfAny();
        return new Cell.Entries(book.place, root);
    }

    /**
     * The type that a setting names; or else the one with most sheets here, and then the one that asks most of them.
     */
    private Schema schema() {
        String told = typed(settings(schemas.get(0), new Faults(warning -> {}))).getOrDefault("type", "");
        return schemas.stream()
                .filter(schema -> told.equalsIgnoreCase(schema.type()))
                .findFirst()
                .or(() -> options.machines().isPresent() ? Optional.of(schemas.get(0)) : Optional.empty())
                .or(() -> schemas.stream()
                        .filter(this::suits)
                        .min(Comparator.comparingLong((Schema schema) -> -sheetCount(schema))
                                .thenComparingInt(
                                        schema -> -schema.main().required().size())))
                .orElseGet(() -> Collections.max(schemas, Comparator.comparingLong(this::sheetCount)));
    }

    private long sheetCount(Schema schema) {
        return schema.tables().stream()
                .filter(columns ->
                        book.grids.stream().anyMatch(grid -> mapping.namesTable(grid.name(), columns.table())))
                .count();
    }

    private boolean suits(Schema schema) {
        Grid grid = gridOf(schema, schema.main()).orElse(null);
        if (grid == null || schema.main().route().isEmpty()) {
            return grid != null
                    && (sheetCount(schema) > 1 || schema.tables().size() == 1 || schema.equals(schemas.get(0)))
                    && Header.best(grid, schema.main(), mapping)
                            .filter(header -> header.missing().isEmpty())
                            .isPresent();
        }
        List<String> headers = RouteTable.find(grid, schema.main(), mapping, Set.of())
                .map(RouteTable::headers)
                .orElse(List.of());
        Optional<Grid> machines = mapping.sheet(book, Schema.MACHINES);
        if (machines.isPresent()) {
            return machines.get().lines().stream()
                    .skip(1)
                    .flatMap(line -> line.values().stream())
                    .anyMatch(value -> headers.contains(value.text()));
        }
        return !headers.isEmpty()
                && Header.best(grid, schemas.get(0).main(), mapping).stream()
                        .flatMap(header -> header.found().stream())
                        .allMatch(found -> found.column().equals("id")
                                || (found.column().equals("machine") && found.index() == 0));
    }

    /** A sheet that is alone, settings aside, is the main table whatever its name. */
    private Optional<Grid> gridOf(Schema schema, Columns columns) {
        List<Grid> others = book.grids.stream()
                .filter(grid -> !mapping.namesTable(grid.name(), Flaw.SETTINGS))
                .toList();
        if (others.size() == 1) {
            return columns.equals(schema.main()) ? Optional.of(others.get(0)) : Optional.empty();
        }
        return mapping.sheet(book, columns.table());
    }

    private RawRow settings(Schema schema, Faults listener) {
        return mapping.sheet(book, Flaw.SETTINGS)
                .map(grid -> SettingsTable.read(grid, schema.settings(), listener))
                .orElseGet(() -> new RawRow(book.place, new ArrayList<>()));
    }

    private Map<String, String> typed(RawRow settings) {
        Map<String, String> typed = new HashMap<>();
        settings.fields()
                .forEach(field -> typed.put(field.column(), field.value().text()));
        typed.putAll(options.settings());
        return typed;
    }

    private List<RawRow> rows(Grid grid, Columns columns) {
        Optional<Header> header = Header.best(grid, columns, mapping);
        Columns.Matrix shape = columns.matrix();
        if (shape != null) {
            Set<String> known = ids(tables.keySet(), Set.of("id", "product", "initialProduct"));
            known.add("*");
            Optional<Header> list = header.filter(found -> found.missing().isEmpty()
                    || (found.indexOf(shape.across()) >= 0 && found.indexOf(shape.down()) >= 0));
            Optional<MatrixTable> matrix = MatrixTable.find(grid, columns, known, faults)
                    .filter(found -> list.isEmpty() || found.explains(list.get(), known));
            if (matrix.isPresent()) {
                return matrix.get().read(ids(Set.of(shape.anchor()), Set.of("id")), known);
            }
        }
        return ListTable.read(grid, header.orElseGet(() -> Header.widest(grid, columns, mapping)), columns, faults);
    }

    private void readRoute(Grid grid, Columns columns, boolean rowsAreMachines) {
        List<RawRow> machines = tables.computeIfAbsent(Schema.MACHINES, table -> new ArrayList<>());
        RouteTable.find(grid, columns, mapping, ids(Set.of(Schema.MACHINES), Set.of("id")))
                .ifPresentOrElse(
                        route -> {
                            new Header(route.header, columns, mapping).requireFirst(grid, faults);
                            tables.put(columns.table(), route.read(columns, machines, rowsAreMachines, faults));
                        },
                        () -> faults.add(
                                grid.place(),
                                "a flow shop needs a first row such as job,cut,sew, and then a row for each job."));
    }

    private Set<String> ids(Set<String> tableNames, Set<String> columns) {
        return tableNames.stream()
                .flatMap(table -> tables.getOrDefault(table, List.of()).stream())
                .flatMap(row -> row.fields().stream())
                .filter(field -> columns.contains(field.column()))
                .map(field -> field.value().text())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Refuses a name that is a slip for a table that is absent, and warns of any other sheet that is not read. */
    private void reviewSheets(Schema schema) {
        List<Grid> unread = new ArrayList<>(book.grids);
        mapping.sheet(book, Flaw.SETTINGS).ifPresent(unread::remove);
        schema.tables().forEach(columns -> gridOf(schema, columns).ifPresent(unread::remove));
        List<String> absent = schema.tables().stream()
                .map(Columns::table)
                .filter(table ->
                        !tables.containsKey(table) && !options.mapping().containsKey(table))
                .toList();
        List<String> ignored = new ArrayList<>();
        for (Grid grid : unread) {
            Names.nearest(Vocabulary.key(grid.name()), absent)
                    .ifPresentOrElse(
                            table -> faults.add(
                                    grid.place(),
                                    Names.quote(grid.name()) + " is not a table. Did you mean " + Names.quote(table)
                                            + "? If so, rename it; if not, add --map " + table + "=."),
                            () -> ignored.add(grid.name()));
        }
        faults.warnIgnored(book.place, "these sheets", ignored);
    }
}
