package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One row of a sheet, read as the header of a table: which of its cells heads which column. Mapped headers and strong
 * names come first, and {@link WeakNames} then fill the gaps.
 */
public final class Header {

    /** A column that the row names, where, and how well. */
    public record Found(String column, int index, Heading heading, Vocabulary.Match match) {}

    public final Grid grid;
    public final Grid.Line line;
    final Columns columns;
    final Context context;

    /** The best candidates for each column. There are several only if the header is ambiguous. */
    private final Map<String, List<Found>> found = new LinkedHashMap<>();

    private final Map<Integer, ColumnSample> contents = new HashMap<>();
    private final Map<String, List<String>> mapped = new HashMap<>();
    private final List<String> open;

    Header(Grid grid, Grid.Line line, Columns columns, Context context) {
        this.grid = grid;
        this.line = line;
        this.columns = columns;
        this.context = context;
        Mapping mapping = context.mapping();
        columns.all().forEach(column -> mapped.put(column, mapping.headers(columns.table(), column, line)));
        open = columns.all().stream()
                .filter(column ->
                        columns.kind(column) != Kind.ROUTE && !mapping.overrides(columns.table(), column, line))
                .toList();
        for (int index : line.filled()) {
            mappedAt(index)
                    .or(() -> mayName(index) ? strongAt(index) : Optional.empty())
                    .ifPresent(this::offer);
        }
        if (columns.route().isEmpty()) {
            addWeak();
        }
    }

    /**
     * Finds the header among the top rows: the first with the fewest missing columns, then the most strong names, then
     * the most names.
     */
    public static Optional<Header> best(Grid grid, Columns columns, Context context) {
        return grid.top().stream()
                .map(line -> new Header(grid, line, columns, context))
                .filter(Header::isLikely)
                .min(Comparator.comparingInt((Header header) -> header.missing().size())
                        .thenComparingInt(header -> -header.certain().size())
                        .thenComparingInt(header -> -header.found.size()))
                .or(() -> Optional.of(widest(grid, columns, context)))
                .map(Header::withGuesses)
                .filter(header -> !header.found.isEmpty()
                        && (header.isLikely() || header.missing().isEmpty()));
    }

    /** The first of the widest rows near the top, for a sheet in which no row names a column. */
    public static Header widest(Grid grid, Columns columns, Context context) {
        Grid.Line widest = Collections.max(grid.top(), Comparator.comparingInt(line -> line.filled().length));
        return new Header(grid, widest, columns, context);
    }

    public List<Found> found() {
        return found.values().stream().map(rivals -> rivals.get(0)).toList();
    }

    /** The columns of format 1 that were found by a strong name. */
    public List<Found> certain() {
        return found().stream()
                .filter(each -> each.match().isStrong() && !columns.newer().contains(each.column()))
                .toList();
    }

    /** The index of a column's cells, or -1. */
    public int indexOf(String column) {
        return found.containsKey(column) ? found.get(column).get(0).index() : -1;
    }

    boolean isWeak(String column) {
        return found().stream().anyMatch(each -> each.column().equals(column) && each.match() == Vocabulary.Match.WEAK);
    }

    boolean has(String column) {
        return found.containsKey(column);
    }

    /** The required columns that the row does not name. */
    public List<String> missing() {
        return columns.needs(this::has).stream()
                .filter(column -> columns.kind(column) != Kind.ROUTE)
                .toList();
    }

    Collection<List<Found>> rivals() {
        return found.values();
    }

    /** The headers that {@code --map} gives for a column. */
    List<String> mapped(String column) {
        return mapped.getOrDefault(column, List.of());
    }

    String text(int index) {
        return line.text(index);
    }

    Heading heading(int index) {
        return context.headerCell(text(index)).heading();
    }

    /** Whether neither this row nor {@code --map} gives a header for the column. */
    boolean lacks(String column) {
        return !has(column) && context.mapping().header(columns.table(), column).isEmpty();
    }

    List<Grid.Line> rows() {
        return grid.below(line);
    }

    ColumnSample contents(int index) {
        return contents.computeIfAbsent(index, unseen -> ColumnSample.of(rows(), index));
    }

    /** Whether the cells under a candidate are of the kind that its column needs. */
    boolean fits(Found candidate) {
        return ResourceColumn.isCandidate(this, candidate)
                ? new ResourceColumn(this, candidate.index()).fits()
                : contents(candidate.index()).fit(columns, candidate.column(), candidate.heading(), context);
    }

    boolean isFree(int index) {
        return found.values().stream().flatMap(List::stream).noneMatch(each -> each.index() == index);
    }

    /** Takes a cell away from the column that it seemed to head. */
    void release(int index) {
        found.values().forEach(rivals -> rivals.removeIf(each -> each.index() == index));
        found.values().removeIf(List::isEmpty);
    }

    private Header withGuesses() {
        new ColumnGuesses(this, free()).all().forEach(this::offer);
        return this;
    }

    private List<Integer> free() {
        return line.indices()
                .filter(index -> isFree(index) && mayName(index))
                .boxed()
                .toList();
    }

    /** Whether the row is plausibly a header. A single weak name is enough only if every row above it is narrower. */
    private boolean isLikely() {
        return found.size() > 1
                || !certain().isEmpty()
                || (!found.isEmpty()
                        && grid.above(line).stream().allMatch(above -> above.filled().length < line.filled().length));
    }

    private boolean mayName(int index) {
        String text = text(index);
        return text.length() <= Vocabulary.MAX_PHRASE
                && text.chars().anyMatch(Character::isLetter)
                && !context.mapping().isUnused(text);
    }

    private Optional<Found> mappedAt(int index) {
        return columns.all().stream()
                .filter(column -> !mapped(column).isEmpty()
                        && Mapping.isSame(mapped(column).get(0), text(index)))
                .findFirst()
                .map(column -> {
                    Heading heading = Heading.of(text(index));
                    Heading measured =
                            heading.withAnyUnit().or(heading.endingInUnit().orElse(heading));
                    if (columns.kind(column) == Kind.DURATION && heading.text().length() > 1) {
                        measured = measured.or(
                                Measure.of(heading.text()).map(heading::in).orElse(heading));
                    }
                    return new Found(column, index, measured, Vocabulary.Match.EXACT);
                });
    }

    private Optional<Found> strongAt(int index) {
        Heading heading = heading(index);
        return match(index, heading, kind -> true)
                .map(each -> columns.kind(each.column()) == Kind.DURATION
                        ? new Found(each.column(), index, heading.withAnyUnit(), each.match())
                        : each)
                .or(() -> heading.endingInUnit()
                        .flatMap(bare -> match(index, bare, kind -> Measure.appliesTo(kind) || kind == Kind.INSTANT)))
                .filter(this::isConfirmedByCells);
    }

    private Optional<Found> match(int index, Heading heading, Predicate<Kind> allowed) {
        return open.stream()
                .filter(column -> allowed.test(columns.kind(column)))
                .map(column ->
                        new Found(column, index, heading, Vocabulary.match(heading.words(), columns.table(), column)))
                .filter(each -> each.match() != Vocabulary.Match.NONE)
                .min(Comparator.comparing((Found each) -> precedence(each)).thenComparing(Found::match));
    }

    /** A name of format 1 keeps its meaning, except for a "Resource" that cannot be the machine. */
    private int precedence(Found candidate) {
        if (ResourceColumn.isCandidate(this, candidate) && fits(candidate)) {
            return 0;
        }
        return columns.newer().contains(candidate.column()) ? 2 : 1;
    }

    /** Whether the cells confirm a strong name. A file of format 1 may use a name of format 2 for something else. */
    private boolean isConfirmedByCells(Found candidate) {
        String column = candidate.column();
        Heading heading = candidate.heading();
        if (columns.newer().contains(column)) {
            return WeakNames.suitsUnit(columns, column, heading)
                    && (contents(candidate.index()).isEmpty() || fits(candidate));
        }
        if (columns.is(Columns.Trait.COUPLES)) {
            // "Time (min/pc)" is a step's time for each piece.
            return WeakNames.suitsUnit(columns, column, heading);
        }
        if (columns.kind(column) == Kind.INSTANT && context.isDated()) {
            // A time of day belongs to a date in another column.
            return !contents(candidate.index()).areClocks();
        }
        // "Speed (pcs/h)" is a rate, and not a factor.
        return !column.equals("speed") || heading.measure() == null || !WeakNames.suitsUnit(columns, "rate", heading);
    }

    private void offer(Found candidate) {
        List<Found> rivals = found.computeIfAbsent(candidate.column(), column -> new ArrayList<>());
        rivals.removeIf(rival -> rival.match().compareTo(candidate.match()) > 0);
        if (rivals.isEmpty() || rivals.get(0).match() == candidate.match()) {
            rivals.add(candidate);
        }
    }

    private void addWeak() {
        WeakNames weak = new WeakNames(this, free());
        for (Found each : found()) {
            if (open.contains(each.column())
                    && weak.best(each.column(), this::isFree)
                            .filter(rival -> isMisleading(each, rival))
                            .isPresent()) {
                found.remove(each.column());
            }
        }
        for (String column : open) {
            if (!has(column)) {
                weak.best(column, this::isFree).ifPresent(this::offer);
            }
        }
        if (!has("machine") && open.contains("position")) {
            found.remove("position");
        }
        if (open.contains("rate") && isPriceLikely()) {
            found.remove("rate");
        }
    }

    /** Whether a strong name should yield to a weak one, because its cells show that it means something else. */
    private boolean isMisleading(Found each, Found rival) {
        ColumnSample cells = contents(each.index());
        return switch (each.column()) {
            // A "Name" is no id if it repeats, or if other sheets go by the code beside it.
            case "id" ->
                each.match() == Vocabulary.Match.NAMED
                        && (cells.repeat()
                                || (!cells.any(context.known()::isShared)
                                        && !contents(rival.index()).areSmallCounts()
                                        && contents(rival.index()).any(context.known()::isShared)));
            // Beside "Material", "Item" numbers the lines of an order.
            case "product" ->
                Vocabulary.isDoubtful(each.heading().text(), columns.table(), "product") && cells.areSmallCounts();
            // Right after a date, "Time" is its time of day.
            case "duration" ->
                Vocabulary.means(each.heading().text(), "timeOfDay")
                        && cells.areClocks()
                        && contents(each.index() - 1).areDates();
            default -> false;
        };
    }

    /** Where the time is given another way, an order's "Rate" with no unit is more likely its price. */
    private boolean isPriceLikely() {
        return columns.table().equals("jobs")
                && (has("duration") || has("unitTime") || context.hasTimesSheet())
                && found().stream()
                        .anyMatch(each -> each.column().equals("rate")
                                && each.heading().measure() == null
                                && !contents(each.index()).isEmpty()
                                && !each.heading().text().equals("rate"));
    }
}
