package dev.telar.sheet;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reviews the sheets that became no table. One draws a warning only if it looks as if it would change the plan.
 *
 * @param read the sheets of each table
 */
record UnusedSheets(Book book, Schema schema, SheetRoles roles, Map<String, List<Grid>> read, Context context) {

    private static final List<String> HINTS = List.of("setup", "unitTime", "rate", "efficiency", "duration", "other");

    void review() {
        for (Grid grid : book.grids) {
            if (read.values().stream().flatMap(List::stream).noneMatch(SheetRoles.same(grid))) {
                context.faults().log().unused(grid.place(), "", false);
                if (!context.mapping().isUnused(grid.name())) {
                    review(grid);
                }
            }
        }
    }

    private void review(Grid grid) {
        Faults faults = context.faults();
        Optional<String> typo = typoFor(grid);
        if (typo.isPresent()) {
            faults.add(
                    grid.place(),
                    Names.quote(grid.name()) + " is not a table. Did you mean " + Names.quote(typo.get())
                            + "? If so, rename it; if not, add " + Flags.map(typo.get(), "") + ".");
            return;
        }
        if (grid.lines().size() == 1) {
            return;
        }

        List<Columns> open = schema.tables().stream()
                .filter(columns ->
                        !context.mapping().sheets(book, columns.table()).equals(Optional.of(List.of())))
                .toList();
        Optional<Columns> fitting = open.stream()
                .filter(columns -> columns.has("id") ? roles.isListOf(grid, columns) : roles.fits(grid, columns))
                .filter(columns ->
                        !columns.is(Columns.Trait.COUPLES) || isCalled(grid, columns) || isListOfTwo(grid, columns))
                .min(Comparator.comparing((Columns columns) -> !isCalled(grid, columns))
                        .thenComparing(columns -> -roles.columnsFound(grid, columns)));
        String opening = grid.place() + ": this " + (grid.hidden() ? "hidden " : "") + "sheet was not used";
        String quiet = Flags.map(Flags.UNUSED, grid.name());
        Optional<Columns> named = open.stream()
                .filter(columns -> columns.is(Columns.Trait.COUPLES)
                        && Vocabulary.matchTable(grid.name(), columns.table()).isStrong()
                        && !roles.fits(grid, columns))
                .findFirst();
        if (named.isPresent() && !Vocabulary.namesTable(grid.name(), Schema.MACHINES)) {
            faults.warn(opening + ", since it lacks what " + named.get().table() + " must have: "
                    + String.join(", ", named.get().required()) + ". To hear what is wrong, add "
                    + Flags.map(named.get().table(), grid.name()) + "; if it is meant to go unused, " + quiet + ".");
        } else if (fitting.isPresent()) {
            faults.warn(opening + ", and looks like " + fitting.get().table() + ". " + advice(grid, fitting.get())
                    + "; if not, " + quiet + ".");
        } else if (open.stream().anyMatch(columns -> isCalled(grid, columns)) || holdsTimes(grid)) {
            faults.warn(
                    opening + ", though it may bear on the plan: it has the columns of no table. For those, run telar"
                            + " template. If it is meant to go unused, add " + quiet + ".");
        }
    }

    /** One column, or a column for each machine, is too little to tell such a table by. */
    private boolean isListOfTwo(Grid grid, Columns columns) {
        return roles.columnsFound(grid, columns)
                >= Math.max(2, columns.required().size());
    }

    private String advice(Grid grid, Columns columns) {
        List<String> names = read.getOrDefault(columns.table(), List.of()).stream()
                .map(Grid::name)
                .toList();
        // Two sheets of setups would mostly give the same pairs twice.
        boolean adds = names.isEmpty() || (columns.is(Columns.Trait.ADDS_UP) && columns.matrix() == null);
        String all = Stream.concat(names.stream(), Stream.of(grid.name())).collect(Collectors.joining("+"));
        return adds
                ? "If it is, add " + Flags.map(columns.table(), all)
                : "If it should be read in place of " + Names.some(names) + ", add "
                        + Flags.map(columns.table(), grid.name());
    }

    private static boolean isCalled(Grid grid, Columns columns) {
        return Vocabulary.namesTable(grid.name(), columns.table())
                || (!columns.has("id")
                        && SheetRoles.remainder(grid, columns.table()).isPresent());
    }

    /** Whether the sheet holds numbers or dates, and its name or a short header mentions times or rates. */
    private static boolean holdsTimes(Grid grid) {
        List<Grid.Value> cells =
                grid.top().stream().flatMap(line -> line.values().stream()).toList();
        Stream<String> labels = grid.lines().stream()
                .filter(line -> line.filled().length > 1)
                .limit(1)
                .flatMap(Grid.Line::texts);
        return cells.stream()
                                .filter(value -> value.isTime() || DateText.isDate(value.text()))
                                .count()
                        > 1
                && Stream.concat(Stream.of(grid.name()), labels)
                        .map(Vocabulary::words)
                        .anyMatch(words ->
                                words.size() < 5 && HINTS.stream().anyMatch(hint -> Vocabulary.hints(words, hint)));
    }

    /** The missing table of format 1 whose name the sheet's name seems to misspell. */
    private Optional<String> typoFor(Grid grid) {
        String key = Vocabulary.key(grid.name());
        return Names.nearest(
                key,
                schema.tables().stream()
                        .filter(columns -> !columns.is(Columns.Trait.NEWER))
                        .map(Columns::table)
                        .filter(table -> read.getOrDefault(table, List.of()).isEmpty()
                                && context.mapping().sheets(book, table).isEmpty())
                        .filter(table -> Math.abs(table.length() - key.length()) <= 2)
                        .toList());
    }
}
