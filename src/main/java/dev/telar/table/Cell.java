package dev.telar.table;

import java.util.List;
import java.util.Map;

/** A value as a file holds it, and where. Blank cells and nulls are left out of their rows. */
public sealed interface Cell {

    Place place();

    /** Text, or a number or truth value as it was spelled. */
    record Scalar(Place place, String text) implements Cell {}

    /** A list: the rows of a table, or several values in one cell. */
    record Items(Place place, List<Cell> items) implements Cell {}

    /** Values by name: a table's row, a file's settings, or a nested object. */
    record Entries(Place place, Map<String, Cell> entries) implements Cell {}
}
