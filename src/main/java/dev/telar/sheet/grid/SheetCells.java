package dev.telar.sheet.grid;

import dev.telar.model.Names;
import dev.telar.table.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gathers the cells of one sheet, in any order and within the workbook's limits, and makes its grid. */
final class SheetCells {

    private final String name;
    private final boolean hidden;
    private final Place place;
    private final WorkbookLimits limits;
    private final NavigableMap<Integer, Grid.Line> lines = new TreeMap<>();
    private final List<CellRange> merges = new ArrayList<>();

    SheetCells(Path file, String name, boolean hidden, WorkbookLimits limits) {
        this.name = name;
        this.hidden = hidden;
        this.limits = limits;
        place = new Place(file + ", sheet " + Names.printable(name), 0, 0, true);
    }

    /** Rows count from 1, and columns from 0. A blank takes no room. */
    void put(int row, int column, Grid.Value value) {
        if (!value.isBlank()) {
            List<Grid.Value> values = line(row).values();
            limits.hold(Math.max(0, column + 1L - values.size()), place.at(row, 0));
            widen(values, column);
            values.set(column, value);
        }
    }

    /** Gives every cell of a range the same value. */
    void fill(CellRange range, Grid.Value value) {
        long rows = range.lastRow() + 1L - range.firstRow();
        limits.requireRoom(rows * (range.lastColumn() + 1L - range.firstColumn()), place.at(range.firstRow(), 0));
        for (int down = 0; down < rows; down++) {
            for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
                put(range.firstRow() + down, column, value);
            }
        }
    }

    void merge(CellRange range) {
        merges.add(range);
    }

    Grid grid() {
        merges.forEach(this::spread);
        List<Grid.Line> filled =
                lines.values().stream().filter(line -> !line.values().isEmpty()).toList();
        return new Grid(name, place, filled, false, hidden);
    }

    /**
     * A workbook keeps a merged cell's value in its first cell only. It is copied down the rows that hold anything, and
     * a number across as well. Text that spans columns is a title.
     */
    private void spread(CellRange range) {
        Grid.Line first = lines.get(range.firstRow());
        Grid.Value value = first == null ? Grid.Value.BLANK : first.at(range.firstColumn());
        int last = value.exact() ? range.lastColumn() : range.firstColumn();
        for (Grid.Line line :
                lines.subMap(range.firstRow(), true, range.lastRow(), true).values()) {
            List<Grid.Value> values = line.values();
            limits.hold(last + 1L - Math.min(values.size(), range.firstColumn()), place.at(line.number(), 0));
            widen(values, last);
            Collections.fill(values.subList(range.firstColumn(), last + 1), value);
            while (!values.isEmpty() && values.get(values.size() - 1).isBlank()) {
                values.remove(values.size() - 1);
            }
        }
    }

    private Grid.Line line(int row) {
        if (row < 1) {
            throw new IllegalArgumentException("there is no row " + row);
        }
        return lines.computeIfAbsent(row, number -> new Grid.Line(number, new ArrayList<>()));
    }

    private static void widen(List<Grid.Value> values, int column) {
        while (values.size() <= column) {
            values.add(Grid.Value.BLANK);
        }
    }
}
