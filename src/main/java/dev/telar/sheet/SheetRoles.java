package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.model.Names;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.layout.Header;
import dev.telar.sheet.layout.KnownNames;
import dev.telar.sheet.layout.ListTable;
import dev.telar.sheet.layout.Mapping;
import dev.telar.sheet.layout.MatrixTable;
import dev.telar.sheet.layout.SettingsTable;
import dev.telar.sheet.layout.StepColumns;
import dev.telar.sheet.layout.WeekGrid;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Flags;
import dev.telar.table.Schema;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides which sheets hold which table: those that {@code --map} names, or else those whose names match the table. A
 * sheet with a weak name (see {@link Vocabulary.Match#WEAK}) must also have the table's columns. A hidden sheet is used
 * only if no visible one matches.
 *
 * @param trial the context for trial readings, whose faults and warnings are discarded
 */
record SheetRoles(Book book, Schema schema, Context trial) {

    SheetRoles {
        trial = trial.muted();
    }

    /**
     * The one sheet that is mapped to a table or has a strong name for it. For the settings a weak name is enough,
     * provided that the sheet gives a start date.
     */
    static Optional<Grid> named(Book book, Mapping mapping, String table) {
        List<Grid> named = mapping.sheets(book, table).orElseGet(() -> strong(book, table));
        if (named.isEmpty()
                && table.equals(Flaw.SETTINGS)
                && mapping.sheets(book, table).isEmpty()) {
            named = visible(book.grids).stream()
                    .filter(grid -> book.grids.size() > 1
                            && Vocabulary.namesTable(grid.name(), table)
                            && SettingsTable.givesStart(grid))
                    .limit(1)
                    .toList();
        }
        return only(book, table, named.stream().anyMatch(grid -> !grid.hidden()) ? visible(named) : named).stream()
                .findFirst();
    }

    /**
     * The sheets of a table. If there is only one sheet besides the settings, it is the main table whatever its name.
     */
    List<Grid> of(Columns columns) {
        String table = columns.table();
        Optional<Grid> settings = named(book, trial.mapping(), Flaw.SETTINGS);
        List<Grid> others = book.grids.stream()
                .filter(grid -> settings.filter(same(grid)).isEmpty()
                        && !trial.mapping().isUnused(grid.name()))
                .toList();
        if (others.size() == 1) {
            return columns.equals(schema.main()) ? others : List.of();
        }
        boolean addsUp = columns.is(Columns.Trait.ADDS_UP);
        Optional<List<Grid>> mapped = trial.mapping().sheets(book, table);
        if (mapped.isPresent()) {
            return addsUp ? mapped.get() : only(book, table, mapped.get());
        }
        List<Grid> free = others.stream()
                .filter(grid -> !isMapped(grid) && !new SharedNames(this).goesElsewhere(grid, columns))
                .toList();
        List<Grid> strong = strong(book, table).stream()
                .filter(grid -> free.stream().anyMatch(same(grid))
                        && (!columns.is(Columns.Trait.NEWER)
                                || fits(grid, columns)
                                || hasHeaderOfCoupling(grid, columns)))
                .toList();
        List<Grid> shown = visible(strong);
        if (!addsUp && !shown.isEmpty()) {
            return only(book, table, shown);
        }
        List<Grid> weak = visible(free).stream()
                .filter(grid -> isWeaklyNamed(grid, columns) && fits(grid, columns))
                .toList();
        if (addsUp) {
            List<Grid> named = shown.isEmpty() ? strong : shown;
            return Stream.concat(
                            named.stream()
                                    .filter(grid -> named.size() == 1 || isExact(grid, table) || fits(grid, columns)),
                            weak.stream())
                    .toList();
        }
        return !weak.isEmpty()
                ? only(book, table, weak)
                : !strong.isEmpty() ? only(book, table, strong) : byContent(free, columns);
    }

    /** The routes within a sheet of this table, if it is that of the orders or the products and no other has routes. */
    Optional<InlineRoutes> inlineRoutes(Grid grid, Columns columns) {
        return schema.table("routes")
                .filter(routes -> columns.has("id")
                        && columns.has("resource")
                        && trial.mapping()
                                .sheets(book, routes.table())
                                .map(mapped -> mapped.stream().anyMatch(same(grid)))
                                .orElseGet(() -> of(routes).isEmpty()))
                .flatMap(routes -> InlineRoutes.find(grid, columns, routes, trial));
    }

    /** Whether the sheet has the columns that the table needs, or is a matrix of it. */
    boolean fits(Grid grid, Columns columns) {
        return columns.route().isEmpty()
                && (Header.best(WeekGrid.asList(grid, columns), columns, trial)
                                .filter(header -> new ListTable(header).fits())
                                .isPresent()
                        || matrix(grid, columns, trial)
                                .filter(MatrixTable::fits)
                                .isPresent()
                        || StepColumns.find(grid, columns, trial).isPresent()
                        || ListTable.ofDates(grid, columns, trial.faults()).isPresent());
    }

    /**
     * The part of a sheet's name that is not the table's name: "L1" in "Changeovers L1", or "Colour" in "Colour
     * changeovers".
     */
    static Optional<String> remainder(Grid grid, String table) {
        List<String> words =
                List.of(grid.name().replaceAll("\\(.*", "").strip().split("[\\h_]+(?:-\\h+)?|(?<=\\p{Ll})(?=\\p{Lu})"));
        for (int cut = 1; cut < words.size(); cut++) {
            String first = String.join(" ", words.subList(0, cut));
            String last = String.join(" ", words.subList(cut, words.size()));
            if (Vocabulary.namesTable(first, table) || Vocabulary.namesTable(last, table)) {
                return Optional.of(Vocabulary.namesTable(first, table) ? last : first);
            }
        }
        return Optional.empty();
    }

    /** How many of the table's columns the sheet has. A matrix has three. */
    int columnsFound(Grid grid, Columns columns) {
        return matrix(grid, columns, trial).isPresent()
                ? 3
                : Header.best(WeekGrid.asList(grid, columns), columns, trial)
                        .map(header -> header.found().size())
                        .orElse(0);
    }

    /** The sheet as a matrix, unless it is better explained as a list. */
    static Optional<MatrixTable> matrix(Grid grid, Columns columns, Context context) {
        Columns.Matrix shape = columns.matrix();
        if (shape == null) {
            return Optional.empty();
        }
        Optional<Header> header = Header.best(grid, columns, context);
        Optional<Header> list = header.filter(found ->
                found.missing().isEmpty() || (found.indexOf(shape.across()) >= 0 && found.indexOf(shape.down()) >= 0));
        return MatrixTable.find(grid, columns, context)
                .filter(found -> list.map(found::explains)
                        .orElseGet(() -> header.filter(found::liesUnder).isEmpty()));
    }

    /** Whether it lists ids under a header with at least one more of the table's columns. */
    boolean isListOf(Grid grid, Columns columns) {
        return Header.best(grid, columns, trial)
                .filter(header -> header.indexOf("id") >= 0 && new ListTable(header).fits())
                .filter(header -> {
                    String id = header.line.text(header.indexOf("id"));
                    return columns.table().equals(Schema.MACHINES)
                            ? Vocabulary.names(id, "", "machine")
                            : header.found().size() > 1;
                })
                .isPresent();
    }

    /** A bad cell in such a sheet is refused, since a plan without the sheet would lack a rule. */
    private boolean hasHeaderOfCoupling(Grid grid, Columns columns) {
        return columns.is(Columns.Trait.COUPLES)
                && !columns.has("id")
                && Header.best(grid, columns, trial)
                        .filter(header -> header.missing().isEmpty())
                        .isPresent();
    }

    private boolean isWeaklyNamed(Grid grid, Columns columns) {
        if (schema.tables().stream()
                .anyMatch(
                        other -> isStrong(grid, other.table()) && !new SharedNames(this).goesElsewhere(grid, other))) {
            return false;
        }
        KnownNames known = trial.known();
        String table = columns.table();
        if (Vocabulary.namesTable(grid.name(), table)) {
            return true;
        }
        if (namesAnyTable(grid)) {
            return false;
        }
        // Two sheets of setups for the same products would give the same pairs twice.
        boolean mayAdd = !columns.has("id")
                && !columns.is(Columns.Trait.COUPLES)
                && (columns.matrix() == null
                        || book.grids.stream().noneMatch(other -> Vocabulary.namesTable(other.name(), table)));
        return remainder(grid, table)
                .filter(rest -> !Vocabulary.anyMeans(Vocabulary.words(rest), "stale"))
                .filter(rest -> mayAdd
                        || (columns.is(Columns.Trait.ADDS_UP)
                                && (known.isMachine(rest)
                                        || known.attribute(rest).isPresent())))
                .filter(rest ->
                        !table.equals("shifts") || remainder(grid, "downtime").isEmpty())
                .isPresent();
    }

    /**
     * Finds the sheet of the orders or of the machines by its columns alone. It is taken only if no other sheet could
     * be that table.
     */
    private List<Grid> byContent(List<Grid> free, Columns columns) {
        boolean isMachines = columns.table().equals(Schema.MACHINES) && trial.equalMachines() == 0;
        if (schema.main().route().isPresent() || !(isMachines || columns.equals(schema.main()))) {
            return List.of();
        }
        List<Grid> fitting = visible(free).stream()
                .filter(grid -> !namesAnyTable(grid))
                .filter(grid -> isMachines
                        ? isListOf(grid, columns)
                                && !isListOf(grid, schema.main())
                                && schema.tables().stream()
                                        .filter(other -> !other.has("id") && !other.is(Columns.Trait.COUPLES))
                                        .noneMatch(other -> fits(grid, other))
                        : isListOf(grid, columns) || columnsFound(grid, columns) > 2)
                .toList();
        return fitting.size() == 1 ? fitting : List.of();
    }

    private boolean namesAnyTable(Grid grid) {
        return schema.tables().stream().anyMatch(columns -> Vocabulary.namesTable(grid.name(), columns.table()));
    }

    /** The sheet that is mapped to the routes may hold the orders or the products too. */
    private boolean isMapped(Grid grid) {
        boolean holdsMore =
                Vocabulary.namesTable(grid.name(), "jobs") || Vocabulary.namesTable(grid.name(), "products");
        return schema.tables().stream()
                .filter(columns -> !(holdsMore && columns.table().equals("routes")))
                .flatMap(columns -> trial.mapping().sheets(book, columns.table()).stream())
                .flatMap(List::stream)
                .anyMatch(same(grid));
    }

    /** Grids are told apart by their place, since comparing their cells would be slow. */
    static Predicate<Grid> same(Grid grid) {
        return other -> other.place().equals(grid.place());
    }

    private static List<Grid> strong(Book book, String table) {
        return book.grids.stream().filter(grid -> isStrong(grid, table)).toList();
    }

    private static boolean isStrong(Grid grid, String table) {
        return Vocabulary.matchTable(grid.name(), table).isStrong();
    }

    private static boolean isExact(Grid grid, String table) {
        return Vocabulary.matchTable(grid.name(), table) == Vocabulary.Match.EXACT;
    }

    private static List<Grid> visible(List<Grid> grids) {
        return grids.stream().filter(grid -> !grid.hidden()).toList();
    }

    /**
     * Narrows several candidates to the one with the table's exact name, and refuses the file if there is no such
     * single one.
     */
    private static List<Grid> only(Book book, String table, List<Grid> named) {
        List<Grid> exact = named.stream().filter(grid -> isExact(grid, table)).toList();
        if (named.size() > 1 && exact.size() != 1) {
            throw new BadInputException(
                    book.place + ": " + Names.quote(named.get(0).name()) + " and "
                            + Names.quote(named.get(1).name()) + " could both be the table " + table
                            + ". Keep one, or choose one, as in "
                            + Flags.map(table, named.get(0).name()) + ".");
        }
        return exact.isEmpty() ? named : exact;
    }
}
