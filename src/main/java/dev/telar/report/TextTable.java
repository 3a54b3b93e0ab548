package dev.telar.report;

import dev.telar.model.Names;
import dev.telar.table.OutputTable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of text in columns that are aligned to the right. */
public final class TextTable {

    private TextTable() {}

    /** Numbers are spelled by {@link Words#number}. */
    public static String of(OutputTable table) {
        return of(Stream.concat(
                        Stream.of(table.header()),
                        table.rows().stream()
                                .map(row -> row.stream().map(TextTable::spell).toList()))
                .toList());
    }

    private static String spell(@Nullable Object value) {
        return value instanceof Number number ? Words.number(number) : Objects.toString(value, "");
    }

    /** The first row is the header, and no row is longer. */
    public static String of(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                text.append(" ".repeat(2 + widths[i] - row.get(i).length())).append(Names.printable(row.get(i)));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
