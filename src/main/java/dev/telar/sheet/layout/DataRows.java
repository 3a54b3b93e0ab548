package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells a list's rows of data from what else an export holds: repeated headers, notes, empty formulas and totals. */
final class DataRows {

    /** In a table where an id alone is a valid row, a lone cell is a note only if it has at least this many words. */
    private static final int SENTENCE = 5;

    private static final int SAMPLE = 1_000;

    private DataRows() {}

    /**
     * Returns the rows of data, and logs every other row. A row that passes {@code isData} is never taken for a total.
     */
    static List<Grid.Line> of(Header header, Predicate<Grid.Line> isData) {
        Grid grid = header.grid;
        Faults faults = header.context.faults();
        int ids = header.indexOf("id");
        List<Grid.Line> lines = header.rows();
        int lastFull = lines.size() - 1;
        while (lastFull >= 0 && isLone(lines.get(lastFull))) {
            lastFull--;
        }
        List<Grid.Line> full = lines.stream()
                .filter(line -> !isLone(line) && !line.at(ids).saysSum())
                .limit(SAMPLE)
                .toList();
        int idWords = full.stream().mapToInt(line -> words(line.at(ids))).max().orElse(1);
        boolean needsMore = ids < 0
                || (header.columns.table().equals("jobs")
                        && !full.isEmpty()
                        && Stream.of("duration", "quantity")
                                .anyMatch(column -> full.stream()
                                        .noneMatch(line ->
                                                line.at(header.indexOf(column)).isBlank())));
        List<Grid.Line> kept = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Grid.Line line = lines.get(i);
            Grid.Value first = line.first();
            String why = line.values().equals(header.line.values()) && line.filled().length > 1
                    ? "the header again"
                    : ids >= 0 && line.at(ids).isBlank() && isPlaceholderRow(line)
                            ? "empty"
                            : isLone(line)
                                            && !first.saysSum()
                                            && (needsMore ? isNote(first, ids < 0 ? 2 : idWords) : isSentence(first))
                                    ? "a note"
                                    : null;
            if (why == null) {
                kept.add(line);
                continue;
            }
            faults.log().leftOut(header.columns.table(), grid.place(line, -1), first.text(), why);
            if (why.equals("a note") && (i < lastFull || !needsMore)) {
                faults.warn(grid.place(line, -1) + ": " + Names.quote(first.text())
                        + " stands alone in its row, and was taken for a note."
                        + " If it says something of the rows under it, give that a column.");
            }
        }
        return new Totals(grid, header.columns.table(), kept, ids, faults).data(isData);
    }

    /**
     * Whether a row has one cell, possibly merged over several columns, or only a label and a value such as "Records:",
     * 12.
     */
    private static boolean isLone(Grid.Line line) {
        int[] filled = line.filled();
        Grid.Value first = line.at(filled[0]);
        return (filled.length == 2 && first.text().endsWith(":"))
                || ((filled.length == 1 || words(first) > 1)
                        && line.indices().mapToObj(line::at).allMatch(first::equals));
    }

    private static boolean isNote(Grid.Value value, int mostWordsOfId) {
        return !value.guarded()
                && (words(value) > mostWordsOfId
                        || value.text().endsWith(":")
                        || value.text().matches("[-=*_]{3,}"))
                && !DateText.isDate(value.text());
    }

    private static boolean isSentence(Grid.Value value) {
        return words(value) >= SENTENCE
                && (value.text().contains(": ") || value.text().endsWith("."));
    }

    /** Whether a row holds only the zeros, dashes and unticked boxes of an unused row in a template. */
    private static boolean isPlaceholderRow(Grid.Line line) {
        return line.indices()
                .mapToObj(line::at)
                .allMatch(value -> value.number().matches("[0.,:]+")
                        || Vocabulary.means(value.text(), "false")
                        || Vocabulary.isNothing(value.text()));
    }

    private static int words(Grid.Value value) {
        return 1 + (int) value.text().chars().filter(letter -> letter == ' ').count();
    }
}
