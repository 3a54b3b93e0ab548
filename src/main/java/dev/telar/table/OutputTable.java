package dev.telar.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written. A value is text, a number, a boolean, a {@link Moment}, a list, a map of details, or null for
 * a blank.
 */
public final class OutputTable {

    private final Columns columns;
    private final List<String> header;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    public OutputTable(Columns columns) {
        this.columns = columns;
        this.header = columns.all();
    }

    /** A table that is only written, and never read back as input. */
    public static OutputTable of(String name, String... header) {
        return new OutputTable(Columns.of(name, header).holding(Kind.NUMBER, header));
    }

    public static String spell(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    /** Adds a row with a value for each of the first columns. */
    public OutputTable add(@Nullable Object... values) {
        rows.add(Arrays.asList(Arrays.copyOf(values, header.size(), Object[].class)));
        return this;
    }

    /** The same rows under other columns, which are matched by name. */
    public OutputTable under(Columns others) {
        OutputTable sheet = new OutputTable(others);
        int[] source = sheet.header.stream().mapToInt(header::indexOf).toArray();
        rows.forEach(row -> sheet.add(Arrays.stream(source)
                .mapToObj(index -> index < 0 ? null : row.get(index))
                .toArray()));
        return sheet;
    }

    /** An empty table with this table's columns, followed by the given text columns. */
    public OutputTable withMore(List<String> more) {
        return new OutputTable(columns.optional(more.toArray(String[]::new)));
    }

    public OutputTable named(String name) {
        return under(columns.named(name));
    }

    /** A copy in which the function has been applied to every value that is not blank. */
    public OutputTable map(UnaryOperator<Object> change) {
        OutputTable sheet = new OutputTable(columns);
        rows.forEach(row -> sheet.add(row.stream()
                .map(value -> value == null ? null : change.apply(value))
                .toArray()));
        return sheet;
    }

    public String name() {
        return columns.table();
    }

    public List<String> header() {
        return header;
    }

    public List<List<@Nullable Object>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The oldest format that can hold the rows. */
    public int version() {
        boolean newer = columns.newer().stream()
                .mapToInt(header::indexOf)
                .anyMatch(at -> rows.stream().anyMatch(row -> row.get(at) != null));
        return newer ? Tables.NEWEST_VERSION : Tables.FORMAT_VERSION;
    }

    public boolean holdsIds(String column) {
        return columns.kind(column) == Kind.TEXT;
    }
}
