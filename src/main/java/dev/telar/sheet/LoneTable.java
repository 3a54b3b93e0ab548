package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.sheet.cells.CellNormaliser;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.layout.Header;
import dev.telar.sheet.layout.ListTable;
import dev.telar.sheet.layout.RawRow;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.file.TextFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a single table that is not part of a problem, such as a plan. Columns that it does not know are ignored. */
public final class LoneTable {

    private LoneTable() {}

    /** The rows of a CSV file, or of a workbook's first sheet, as a JSON file would give them. */
    public static Cell.Entries read(Path file, Columns columns, Map<String, String> settings, Faults faults) {
        Book book = Book.open(file, faults::warn).orElseGet(() -> Book.ofCsv(TextFile.read(file, faults::warn)));
        if (book.grids.isEmpty()) {
            throw new BadInputException(book.place + ": the file is empty. It needs the columns "
                    + String.join(" and ", columns.required()) + ".");
        }
        return read(book.grids.get(0), columns, settings, faults);
    }

    static Cell.Entries read(Grid grid, Columns columns, Map<String, String> settings, Faults faults) {
        Header header = Header.best(grid, columns, Context.alone(faults))
                .filter(found -> found.missing().isEmpty())
                .orElseThrow(() -> new BadInputException(grid.place() + ": no line names the columns "
                        + String.join(" and ", columns.required()) + ". Put them in a header row."));
        List<RawRow> rows = new ListTable(header).read();
        // Our own CSV has commas between cells and points in numbers.
        Map<String, String> spelling = new HashMap<>(settings);
        spelling.put("formatVersion", "1");
        spelling.remove("timeUnit");
        CellNormaliser normaliser = new CellNormaliser(
                spelling, grid.commaSeparated() ? Set.of(grid.place().source()) : Set.of(), faults);
        normaliser.observe(rows, columns);
        return new Cell.Entries(grid.place(), Map.of(columns.table(), normaliser.spell(rows, columns, grid.place())));
    }
}
