package dev.telar.type;

import dev.telar.table.Columns;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How a type's plans are written as a table and read back.
 *
 * @param readTimed reads a plan with the times that its rows give
 * @param readOrder reads only the order of the rows, and computes their times again
 */
public record PlanTable<P, L>(
        Columns columns,
        BiFunction<P, Tables, L> readTimed,
        BiFunction<P, Tables, L> readOrder,
        Function<L, OutputTable> rows) {}
