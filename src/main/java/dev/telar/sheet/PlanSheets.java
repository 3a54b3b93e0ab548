package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Mapping;
import dev.telar.sheet.text.ReservedWords;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.OutputTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a plan's rows from a CSV file or a workbook, and the objective that its summary states. */
public final class PlanSheets {

    /** The sheet of a plan's workbook that holds its figures. */
    public static final String SUMMARY = "summary";
    /** The sheet that holds its rows. */
    public static final String PLAN = "plan";

    private PlanSheets() {}

    /** A plan's rows with an apostrophe before any id, such as #N/A, that would not read back as it is. */
    public static OutputTable guarded(OutputTable rows) {
        return rows.map(value -> value instanceof String text ? ReservedWords.guardIfNeeded(text) : value);
    }

    /** Whether the sheets, or the header of the only one, are named as only a plan's are. */
    public static boolean isPlan(Book book) {
        return book.grids.stream().limit(2).map(Grid::name).toList().equals(List.of(SUMMARY, PLAN))
                || (book.grids.size() == 1
                        && book.grids.get(0).lines().get(0).texts().anyMatch("setupStart"::equals));
    }

    /** The cells as a JSON plan would give them. The settings may say how dates and numbers are spelled. */
    public static Cell.Entries read(Book book, Columns columns, Map<String, String> settings, Faults faults) {
        Mapping mapping = new Mapping(Map.of());
        Grid grid = (book.grids.size() == 1
                        ? Optional.of(book.grids.get(0))
                        : SheetRoles.named(book, mapping, columns.table()))
                .orElseThrow(() -> new BadInputException(book.place
                        + (book.grids.isEmpty() ? ": the file is empty." : ": no sheet is named " + PLAN + ".")
                        + " A plan is what solve writes with --out."));
        Map<String, Cell> root = new LinkedHashMap<>(
                LoneTable.read(grid, columns, settings, faults).entries());
        SheetRoles.named(book, mapping, SUMMARY)
                .ifPresent(summary -> summary.lines().stream()
                        .filter(line ->
                                line.text(0).equals("Objective") && line.at(1).exact())
                        .forEach(line -> root.put(
                                "objective",
                                new Cell.Scalar(
                                        summary.place(line, 1), line.at(1).number()))));
        faults.throwIfAny();
        return new Cell.Entries(book.place, root);
    }
}
