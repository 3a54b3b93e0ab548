package dev.telar.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table to be written. A value is text, a number, or null for a blank. */
public final class Sheet {

    private final Columns columns;
    private final List<String> header;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    /** The header is the required columns and then the optional ones. */
    public Sheet(Columns columns) {
        this.columns = columns;
        this.header = columns.all();
    }

    /** Adds a row with a value for each of the first columns. */
    public Sheet add(@Nullable Object... values) {
        rows.add(Arrays.asList(Arrays.copyOf(values, header.size())));
        return this;
    }

    public String name() {
        return columns.table();
    }

    List<String> header() {
        return header;
    }

    List<List<@Nullable Object>> rows() {
        return rows;
    }

    static String spell(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
