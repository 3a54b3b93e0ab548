package dev.telar.type;

import dev.telar.table.Columns;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How a type's plans are written as a table and read back.
 *
 * @param columns what to look for in a sheet that holds a plan for this problem
 * @param readTimed reads a plan with the times that its rows give
 * @param readOrder reads only the order of the rows, and computes their times again
 */
public record PlanTable<P, L>(
        Function<P, Columns> columns,
        BiFunction<P, Tables, L> readTimed,
        BiFunction<P, Tables, L> readOrder,
        Function<L, OutputTable> rows) {

    /** For a type whose plans all have the same columns. */
    public PlanTable(
            Columns columns,
            BiFunction<P, Tables, L> readTimed,
            BiFunction<P, Tables, L> readOrder,
            Function<L, OutputTable> rows) {
        this(problem -> columns, readTimed, readOrder, rows);
    }
}
