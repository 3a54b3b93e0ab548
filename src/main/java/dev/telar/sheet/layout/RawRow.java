package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.table.Columns;
import dev.telar.table.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A row of a table as its sheet has it, before numbers and dates are read. Blank cells are left out. */
public record RawRow(Place place, List<Field> fields) {

    /** One cell, and the column that it belongs to. */
    public record Field(String column, Grid.Value value, Place place, Heading heading) {

        public String text() {
            return value.text();
        }

        public Field saying(String text) {
            return new Field(column, new Grid.Value(text, "", "", value.guarded()), place, heading);
        }
    }

    public static RawRow of(Grid grid, Grid.Line line) {
        return new RawRow(grid.place(line, -1), new ArrayList<>());
    }

    /** A unit that the cell's format shows counts before the heading's. */
    public RawRow with(String column, Grid.Value value, Place where, Heading heading) {
        if (!value.isBlank()) {
            Optional<Measure> shown = value.suffix().isEmpty() ? Optional.empty() : Measure.of(value.suffix());
            Heading own = shown.map(unit -> new Heading(value.text(), heading.words(), unit, heading.percent()))
                    .orElse(heading);
            fields.add(new Field(column, value, where, own));
        }
        return this;
    }

    public RawRow with(String column, Grid grid, Grid.Line line, int index, Heading heading) {
        return with(column, line.at(index), grid.place(line, index), heading);
    }

    /** Adds a cell of the planner's own, whose heading's text is its name. */
    void addDetail(Heading heading, Grid.Value value, Place where) {
        if (!value.isBlank()) {
            fields.add(new Field(Columns.DETAILS, value, where, heading));
        }
    }

    /** Replaces the text of a column's cell, if the row has one. */
    public void rewrite(String column, Function<Field, String> text) {
        fields.replaceAll(field -> field.column().equals(column) ? field.saying(text.apply(field)) : field);
    }

    public Optional<Field> field(String column) {
        for (Field field : fields) {
            if (field.column().equals(column)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    public boolean has(String column) {
        return field(column).isPresent();
    }
}
