package dev.telar.report;

import dev.telar.model.Names;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text in columns that are aligned to the right. */
public final class TextTable {

    private TextTable() {}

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
