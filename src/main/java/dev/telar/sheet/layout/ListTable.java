package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a sheet that has a header, and a row for each row of the table. */
public final class ListTable {

    private ListTable() {}

    public static List<RawRow> read(Grid grid, Header header, Columns columns, Faults faults) {
        header.review(grid, faults);
        List<RawRow> rows = new ArrayList<>();
        List<Header.Found> found = header.found();
        if (found.stream()
                .anyMatch(each -> each.heading().measure() == null
                        && Set.of(Kind.DURATION, Kind.RATE).contains(columns.kind(each.column())))) {
            Captions.above(grid, header.line).forEach(title -> title.warnUnused(faults));
        }
        for (Grid.Line line : header.missing().isEmpty()
                ? Totals.without(
                        grid, header.line, header.indexOf("id"), line -> isPairing(line, header, columns), faults)
                : List.<Grid.Line>of()) {
            RawRow row = RawRow.of(grid, line);
            found.forEach(column -> row.with(column.column(), grid, line, column.index(), column.heading()));
            requireWithin(grid, header.line, line, faults);
            if (!row.fields().isEmpty()) {
                rows.add(row);
                columns.required().stream()
                        .filter(column -> line.at(header.indexOf(column)).isBlank())
                        .forEach(column -> faults.add(
                                grid.place(line, header.indexOf(column)),
                                column + ": the value is missing. Every row of " + columns.table() + " needs one."));
            }
        }
        return rows;
    }

    /** In a table without ids, such as a plan, a row that names two things is no total, even if one is named so. */
    private static boolean isPairing(Grid.Line line, Header header, Columns columns) {
        return header.indexOf("id") < 0
                && header.found().stream()
                                .filter(column -> namesThing(column.column(), columns)
                                        && !line.at(column.index()).isBlank())
                                .count()
                        > 1;
    }

    /** An optional column of text may be a figure that is only shown, such as a plan's lateness. */
    private static boolean namesThing(String column, Columns columns) {
        return columns.kind(column) == Kind.TEXT
                && (columns.required().contains(column)
                        || Set.of("machine", "from").contains(column));
    }

    /** In CSV, a cell beyond the header means that a separator has shifted the row. */
    static void requireWithin(Grid grid, Grid.Line header, Grid.Line line, Faults faults) {
        int[] filled = line.filled();
        int last = filled[filled.length - 1];
        if (last >= header.values().size() && !grid.place().inWorkbook()) {
            faults.add(
                    grid.place(line, last),
                    Names.quote(line.at(last).text())
                            + " is beyond the last column. Quote any text or number that holds a separator.");
        }
    }
}
