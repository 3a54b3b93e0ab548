package dev.telar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A rule that a problem's data breaks, located by table and row so that a reader can point at the cell.
 *
 * @param table the table's name, or {@link #SETTINGS}
 * @param row the row's index from 0, or {@link #NO_ROW}
 * @param column the column or setting; empty when the whole row or table is meant
 */
public record Flaw(String table, int row, String column, String message) {

    public static final String SETTINGS = "settings";
    public static final int NO_ROW = -1;

    /** Returns the builder's result, or throws a {@link BadInputException} that lists every flaw it reported. */
    public static <P> P refusing(Function<Consumer<Flaw>, Optional<P>> builder) {
        List<String> faults = new ArrayList<>();
        return builder.apply(flaw -> faults.add(flaw.toString())).orElseThrow(() -> new BadInputException(faults));
    }

    @Override
    public String toString() {
        String place = row == NO_ROW ? table : table + " row " + (row + 1);
        return (column.isEmpty() ? place : place + ", " + column) + ": " + message;
    }
}
