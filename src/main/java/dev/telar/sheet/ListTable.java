package dev.telar.sheet;

import dev.telar.model.Names;
import dev.telar.model.Unit;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads a sheet that has a header, and a row for each row of the table. */
final class ListTable {

    private ListTable() {}

    static List<RawRow> read(Grid grid, Header header, Columns columns, Faults faults) {
        header.review(grid, faults);
        List<RawRow> rows = new ArrayList<>();
        List<Header.Found> found = header.found();
        for (Grid.Line line :
                header.missing().isEmpty() ? withoutTotals(grid, header.line, faults) : List.<Grid.Line>of()) {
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

    /** The rows under a header, less a last one that says "Total" and holds the sum of a column above it. */
    static List<Grid.Line> withoutTotals(Grid grid, Grid.Line header, Faults faults) {
        List<Grid.Line> lines = grid.below(header);
        if (lines.size() < 3) {
            return lines;
        }
        Grid.Line last = lines.get(lines.size() - 1);
        List<Grid.Line> above = lines.subList(0, lines.size() - 1);
        if (!Vocabulary.means(last.at(last.filled()[0]).text(), "total")
                || Arrays.stream(last.filled())
                        .noneMatch(column -> isSum(last, above, column, true) || isSum(last, above, column, false))) {
            return lines;
        }
        faults.warn(grid.place(last, -1) + ": this row holds totals, and was ignored.");
        return above;
    }

    private static boolean isSum(Grid.Line last, List<Grid.Line> above, int column, boolean point) {
        Function<Grid.Line, Optional<Double>> number =
                line -> NumberText.duration(line.at(column).text(), point, Unit.HOURS, Unit.HOURS)
                        .map(BigDecimal::doubleValue);
        double sum = above.stream()
                .mapToDouble(line -> number.apply(line).orElse(0.0))
                .sum();
        return number.apply(last)
                .filter(total -> total != 0 && Math.abs(total - sum) <= 1e-6 * Math.abs(total))
                .isPresent();
    }
}
