package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import java.util.List;
import java.util.function.Function;

/**
 * Where one of a table's columns comes from in a sheet.
 *
 * @param indices the sheet's columns that it is made from, the main one first
 * @param value its cell in a row
 * @param heading its heading in a row, which differs from row to row where a column gives the unit
 */
record ColumnSource(
        String column,
        List<Integer> indices,
        Function<Grid.Line, Grid.Value> value,
        Function<Grid.Line, Heading> heading) {

    static ColumnSource of(String column, int index, Heading heading) {
        return new ColumnSource(column, List.of(index), line -> line.at(index), line -> heading);
    }

    /** A text that is put together from cells of a row. */
    static ColumnSource made(String column, List<Integer> indices, Function<Grid.Line, String> text) {
        return new ColumnSource(column, indices, line -> Grid.Value.ofText(text.apply(line)), line -> Heading.NONE);
    }

    int index() {
        return indices.get(0);
    }
}
