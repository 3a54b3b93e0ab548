package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One row of a sheet, read as the header of a table: which of its cells heads which column. */
public final class Header {

    /** A column that the row names, where, and how well. */
    public record Found(String column, int index, Heading heading, Vocabulary.Match match) {}

    public final Grid.Line line;
    private final Columns columns;
    private final Mapping mapping;
    /** The best candidates for each column. There are several only if the header is ambiguous. */
    private final Map<String, List<Found>> found = new LinkedHashMap<>();

    public Header(Grid.Line line, Columns columns, Mapping mapping) {
        this.line = line;
        this.columns = columns;
        this.mapping = mapping;
        for (int index : line.filled()) {
            candidate(index).ifPresent(this::offer);
        }
    }

    /** The first of the rows near the top that name the most required columns, and then the most of all. */
    public static Optional<Header> best(Grid grid, Columns columns, Mapping mapping) {
        return grid.top().stream()
                .map(line -> new Header(line, columns, mapping))
                .filter(header -> !header.found.isEmpty())
                .min(Comparator.comparingInt((Header header) -> header.missing().size())
                        .thenComparingInt(header -> -header.found.size()));
    }

    /** The first of the widest rows near the top, for a sheet in which no row names a column. */
    public static Header widest(Grid grid, Columns columns, Mapping mapping) {
        return new Header(
                Collections.max(grid.top(), Comparator.comparingInt(line -> line.filled().length)), columns, mapping);
    }

    public List<Found> found() {
        return found.values().stream().map(rivals -> rivals.get(0)).toList();
    }

    /** The index of a column's cells, or -1. */
    public int indexOf(String column) {
        return found.containsKey(column) ? found.get(column).get(0).index() : -1;
    }

    public List<String> missing() {
        return columns.required().stream()
                .filter(column -> !found.containsKey(column) && columns.kind(column) != Kind.ROUTE)
                .toList();
    }

    /** Refuses what is missing, ambiguous or nearly right, and warns once of the columns that are not read. */
    public void review(Grid grid, Faults faults) {
        requireFirst(grid, faults);
        found.values().forEach(rivals -> reviewFound(rivals, grid, faults));
        Set<String> hinted = new HashSet<>();
        List<String> ignored = new ArrayList<>();
        for (int index : line.filled()) {
            String text = line.at(index).text();
            if (found.values().stream().flatMap(List::stream).noneMatch(each -> each.index() == index)) {
                Optional<String> meant = slipFor(text);
                meant.ifPresentOrElse(
                        column -> faults.add(
                                grid.place(line, index),
                                Names.quote(text) + " is not a column. Did you mean " + Names.quote(column)
                                        + "? If so, add " + flag(column, text) + "; if not, " + flag(column, "") + "."),
                        () -> ignored.add(text));
                meant.ifPresent(hinted::add);
            }
        }
        missing().stream()
                .filter(column -> !hinted.contains(column))
                .forEach(column -> faults.add(
                        grid.place(line, -1),
                        "no header in this row names the column " + column + " of " + columns.table()
                                + ". Add one, or say which it is, as in "
                                + flag(column, ignored.isEmpty() ? "HEADER" : ignored.get(0)) + "."));
        if (missing().isEmpty()) {
            faults.warnIgnored(grid.place(), "these columns", ignored);
        }
    }

    /** Refuses an earlier header with rows under it, since those would be passed over as titles. */
    public void requireFirst(Grid grid, Faults faults) {
        List<Grid.Line> above = grid.above(line);
        IntStream.range(0, above.size())
                .filter(i ->
                        new Header(above.get(i), columns, mapping).headsAny(above.subList(i + 1, above.size()), line))
                .findFirst()
                .ifPresent(i -> faults.add(
                        grid.place(line, -1),
                        "this row and row " + above.get(i).number() + " are both headers of " + columns.table()
                                + ". Put all the rows under one header, or remove those above this one."));
    }

    /** A row that names one column is more likely a title, unless the later header names it in the same place. */
    private boolean headsAny(List<Grid.Line> rows, Grid.Line later) {
        List<Found> own = found();
        return missing().isEmpty()
                && (own.size() > 1
                        || own.stream()
                                .anyMatch(each -> Mapping.isSame(
                                        each.heading().text(),
                                        later.at(each.index()).text())))
                && rows.stream()
                        .anyMatch(row -> own.stream()
                                        .filter(each -> !row.at(each.index()).isBlank())
                                        .count()
                                >= Math.min(2, own.size()));
    }

    private void reviewFound(List<Found> rivals, Grid grid, Faults faults) {
        Found first = rivals.get(0);
        String text = first.heading().text();
        if (rivals.size() > 1) {
            String other = rivals.get(1).heading().text();
            faults.add(
                    grid.place(line, rivals.get(1).index()),
                    other.equalsIgnoreCase(text)
                            ? "two columns are headed " + Names.quote(text) + ". Keep one."
                            : Names.quote(text) + " and " + Names.quote(other) + " could both be " + first.column()
                                    + ". Choose one, as in " + flag(first.column(), text) + ".");
        } else if (mapping.overrides(columns.table(), first.column(), line)) {
            mapping.markUsed(columns.table(), first.column());
        } else if (Vocabulary.isDoubtful(text, columns.table(), first.column())) {
            faults.warn(grid.place() + ": " + Names.quote(text) + " was read as the " + first.column() + " of "
                    + columns.table() + ". If it means something else, add " + flag(first.column(), "") + ".");
        }
    }

    private Optional<Found> candidate(int index) {
        Heading heading = Heading.of(line.at(index).text());
        for (String column : columns.all()) {
            if (mapping.header(columns.table(), column)
                    .filter(mapped -> Mapping.isSame(mapped, heading.text()))
                    .isPresent()) {
                return Optional.of(new Found(
                        column,
                        index,
                        heading.withAnyUnit().or(heading.endingInUnit().orElse(heading)),
                        Vocabulary.Match.EXACT));
            }
        }
        return match(index, heading, kind -> true)
                .map(each -> columns.kind(each.column()) == Kind.DURATION
                        ? new Found(each.column(), index, heading.withAnyUnit(), each.match())
                        : each)
                .or(() -> heading.endingInUnit()
                        .flatMap(shorter -> match(
                                index,
                                shorter,
                                kind -> kind == Kind.DURATION || kind == Kind.RATE || kind == Kind.INSTANT)));
    }

    private Optional<Found> match(int index, Heading heading, Predicate<Kind> allowed) {
        return columns.all().stream()
                .filter(column -> allowed.test(columns.kind(column)) && columns.kind(column) != Kind.ROUTE)
                .filter(column -> !mapping.overrides(columns.table(), column, line))
                .map(column ->
                        new Found(column, index, heading, Vocabulary.match(heading.words(), columns.table(), column)))
                .filter(each -> each.match() != Vocabulary.Match.NONE)
                .min(Comparator.comparing(Found::match));
    }

    private void offer(Found candidate) {
        List<Found> rivals = found.computeIfAbsent(candidate.column(), column -> new ArrayList<>());
        rivals.removeIf(rival -> rival.match().compareTo(candidate.match()) > 0);
        if (rivals.isEmpty() || rivals.get(0).match() == candidate.match()) {
            rivals.add(candidate);
        }
    }

    /** A column that is absent, and that the text nearly names. Only long aliases count, since short ones abound. */
    private Optional<String> slipFor(String text) {
        String key = Vocabulary.key(text);
        return columns.all().stream()
                .filter(column -> !found.containsKey(column)
                        && mapping.header(columns.table(), column).isEmpty())
                .filter(column -> key.length() > 2
                        && (Names.nearest(key, List.of(column)).isPresent()
                                || Names.nearest(
                                                key,
                                                Vocabulary.spellings(columns.table(), column).stream()
                                                        .filter(word -> word.length() > 6
                                                                && Math.abs(word.length() - key.length()) < 2)
                                                        .toList())
                                        .isPresent()))
                .findFirst();
    }

    private static String flag(String column, String header) {
        return "--map " + column + "=" + (header.matches("[\\p{L}\\d_.-]*") ? header : Names.quote(header));
    }
}
