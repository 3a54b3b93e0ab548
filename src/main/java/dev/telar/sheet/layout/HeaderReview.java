package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Refuses a header that lacks a column, is ambiguous or is nearly right, and says which flag would mend it. */
final class HeaderReview {

    private final Header header;
    private final Grid grid;
    private final Columns columns;
    private final Faults faults;

    HeaderReview(Header header) {
        this.header = header;
        grid = header.grid;
        columns = header.columns;
        faults = header.context.faults();
    }

    /** {@code free} are the cells that no column is read from. */
    void review(List<String> missing, List<Integer> free) {
        requireFirst();
        header.rivals().forEach(this::reviewFound);
        Set<String> hinted = new HashSet<>();
        for (int index : free) {
            String text = header.text(index);
            typoFor(text, missing).ifPresent(column -> {
                hinted.add(column);
                faults.add(
                        grid.place(header.line, index),
                        Names.quote(text) + " is not a column. Did you mean " + Names.quote(column) + "? If so, add "
                                + flag(column, text) + (missing.contains(column) ? "" : "; if not, " + flag(column, ""))
                                + ".");
            });
        }
        missing.stream()
                .filter(column -> !hinted.contains(column))
                .forEach(column -> faults.add(
                        grid.place(header.line, -1),
                        "no header in this row names the column " + column + " of " + columns.table()
                                + ". Add one, or say which it is, as in " + flag(column, likeliest(column, free))
                                + "."));
    }

    /** Refuses an earlier header with rows under it, since those would be passed over as titles. */
    void requireFirst() {
        List<Grid.Line> above = grid.above(header.line);
        IntStream.range(0, above.size())
                .filter(i -> headsAny(
                        new Header(grid, above.get(i), columns, header.context), above.subList(i + 1, above.size())))
                .findFirst()
                .ifPresent(i -> faults.add(
                        grid.place(header.line, -1),
                        "this row and row " + above.get(i).number() + " are both headers of " + columns.table()
                                + ". Put all the rows under one header, or remove those above this one."));
    }

    /**
     * Whether an earlier row is a header with data under it. One that names a single column is taken for a title,
     * unless the later header has the same name in the same place.
     */
    private boolean headsAny(Header earlier, List<Grid.Line> rows) {
        List<Header.Found> own = earlier.certain();
        return earlier.missing().isEmpty()
                && (own.size() > 1
                        || own.stream()
                                .anyMatch(each -> Mapping.isSame(each.heading().text(), header.text(each.index()))))
                && rows.stream()
                        .anyMatch(row -> own.stream()
                                        .filter(each -> !row.at(each.index()).isBlank())
                                        .count()
                                >= Math.min(2, own.size()));
    }

    private void reviewFound(List<Header.Found> rivals) {
        Header.Found first = rivals.get(0);
        String text = first.heading().text();
        if (rivals.size() > 1) {
            String other = rivals.get(1).heading().text();
            faults.add(
                    grid.place(header.line, rivals.get(1).index()),
                    other.equalsIgnoreCase(text)
                            ? "two columns are headed " + Names.quote(text) + ". Keep one."
                            : Names.quote(text) + " and " + Names.quote(other) + " could both be " + first.column()
                                    + ". Choose one, as in " + flag(first.column(), text) + ".");
        } else if (!header.mapped(first.column()).isEmpty()) {
            header.context.mapping().markUsed(columns.table(), first.column());
            faults.log().mapped(columns.table(), first.column());
        } else if (first.match() == Vocabulary.Match.GUESSED
                || (Vocabulary.isDoubtful(text, columns.table(), first.column()) && !isBeyondDoubt(first))) {
            faults.warn(grid.place(header.line, first.index()) + ": " + Names.quote(text) + " was read as the "
                    + first.column() + " of " + columns.table() + ". If so, add " + flag(first.column(), text)
                    + (first.match() == Vocabulary.Match.GUESSED
                                    && !first.column().equals("products")
                            ? "; if not, name the right header"
                            : "; if it means something else, " + flag(first.column(), ""))
                    + ".");
        }
    }

    /** "Item" and "Line" may only number an order's rows, but not if they hold codes or the names of machines. */
    private boolean isBeyondDoubt(Header.Found found) {
        ColumnSample cells = header.contents(found.index());
        if (found.column().equals("resource")) {
            return header.has("machine") || found.heading().text().equals(found.column());
        }
        return found.column().equals("product")
                ? !cells.areSmallCounts()
                : found.column().equals("machine")
                        && !cells.areNumbers()
                        && cells.mostly(header.context.known()::isMachine);
    }

    /** The header to suggest in a message: the first free one whose cells fit the column, or else a placeholder. */
    private String likeliest(String column, List<Integer> free) {
        return free.stream()
                .filter(index -> header.contents(index).fit(columns, column, Heading.NONE, header.context))
                .filter(index -> !column.equals("id") || !header.contents(index).repeat())
                .map(header::text)
                .findFirst()
                .orElse("HEADER");
    }

    /**
     * The missing column whose name the text seems to misspell. Short synonyms are skipped, since too many words
     * resemble them.
     */
    private Optional<String> typoFor(String text, List<String> missing) {
        String key = Vocabulary.key(text);
        if (key.length() <= 2
                || Vocabulary.isColumn(text)
                || (missing.isEmpty() && text.matches(".*[(\\[].*"))
                || header.context.mapping().isUnused(text)) {
            return Optional.empty();
        }
        return columns.ofFormatOne().all().stream()
                .filter(header::lacks)
                .filter(column -> isMisspelling(key, column, missing.contains(column)))
                .findFirst();
    }

    private boolean isMisspelling(String key, String column, boolean required) {
        List<String> names = Vocabulary.spellings(columns.table(), column).stream()
                .filter(name -> name.equalsIgnoreCase(column)
                        ? required || Math.abs(name.length() - key.length()) <= 2
                        : name.length() > 6 && Math.abs(name.length() - key.length()) < 2)
                .toList();
        return Names.nearest(key, names).isPresent();
    }

    private String flag(String column, String text) {
        return faults.log().mapFlag(columns.table(), column, text);
    }
}
