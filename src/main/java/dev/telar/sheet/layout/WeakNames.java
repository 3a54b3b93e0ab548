package dev.telar.sheet.layout;

import dev.telar.model.Unit;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Status;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** Matches the columns that have no strong name in a header to its weak names, if the cells confirm them. */
final class WeakNames {

    /** A header that only its unit or one of its words explains, such as "Pcs/h", comes after every name. */
    private static final int BY_UNIT = 100_000;

    private record Ranked(Header.Found found, int rank) {}

    private final Columns columns;
    private final Context context;
    private final Header header;
    private final List<Ranked> candidates = new ArrayList<>();

    WeakNames(Header header, List<Integer> free) {
        this.header = header;
        columns = header.columns;
        context = header.context;
        for (int index : free) {
            HeaderCell cell = context.headerCell(header.text(index));
            if (!cell.isSentence()) {
                int named = candidates.size();
                cell.ways().forEach(way -> offer(index, way));
                // A header that has a name, as "tr (min)" has for a setup, is not told by its unit.
                byUnit(cell.measured())
                        .filter(column ->
                                columns.has(column) && (candidates.size() == named || !column.equals("duration")))
                        .ifPresent(column -> add(column, index, cell.measured(), BY_UNIT));
                byOneWord(cell.heading().words()).ifPresent(column -> add(column, index, cell.heading(), BY_UNIT));
            }
        }
        candidates.sort(Comparator.comparingInt(Ranked::rank));
    }

    /** Whether a time or a rate can be in the unit that its header states. */
    static boolean suitsUnit(Columns columns, String column, Heading heading) {
        Measure measure = heading.measure();
        return measure == null
                || switch (measure.form()) {
                    case TIME -> columns.kind(column) == Kind.DURATION || columns.kind(column) == Kind.INSTANT;
                    case TIME_PER_PIECES -> column.equals("unitTime") || columns.kind(column) == Kind.RATE;
                    case PIECES_PER_TIME -> columns.kind(column) == Kind.RATE;
                    case UNCLEAR -> false;
                };
    }

    /** The best header for a column, among those that no other column has taken. */
    Optional<Header.Found> best(String column, IntPredicate isFree) {
        return candidates.stream()
                .map(Ranked::found)
                .filter(found -> found.column().equals(column) && isFree.test(found.index()))
                .filter(this::fits)
                .findFirst();
    }

    private boolean fits(Header.Found found) {
        ColumnSample cells = header.contents(found.index());
        KnownNames known = context.known();
        if (found.column().equals("machine") && columns.has("id")) {
            // A work centre ties an order down only if it is one of the machines, or if nothing else names any.
            return known.has(Schema.MACHINES)
                    ? cells.mostly(known::isMachine)
                    : context.equalMachines() == 0 && !cells.isEmpty();
        }
        if (columns.table().equals("precedences")
                && Vocabulary.names(found.heading().text(), "", "job")) {
            // Under "Order, After", either of the two could come first.
            return header.line.texts().noneMatch(text -> Vocabulary.means(text, "eitherWay"));
        }
        if (found.column().equals("machine") && cells.isEmpty()) {
            return true;
        }
        if (columns.kind(found.column()) == Kind.STATUS
                && Status.of(found.heading().text()).isEmpty()) {
            return cells.any(text -> Status.of(text).isPresent());
        }
        return header.fits(found);
    }

    private void offer(int index, HeaderCell.Way way) {
        for (String column : columns.all()) {
            OptionalInt rank = way.suits(column, columns.kind(column))
                    ? Vocabulary.weakRank(way.readings(), columns.table(), column)
                    : OptionalInt.empty();
            if (rank.isPresent()) {
                boolean timed = Measure.appliesTo(columns.kind(column));
                add(column, index, timed ? way.heading().withAnyUnit() : way.heading(), rank.getAsInt());
            }
        }
    }

    private void add(String column, int index, Heading heading, int rank) {
        if (suitsUnit(columns, column, heading)) {
            candidates.add(new Ranked(new Header.Found(column, index, heading, Vocabulary.Match.WEAK), rank));
        }
    }

    /**
     * Recognises a column by one key word: "Requested deliv. date" is a due date, and "Previous colour" is a setup's
     * from.
     */
    private Optional<String> byOneWord(List<String> words) {
        if (columns.has("due") && Vocabulary.hints(words, "due") && !Vocabulary.hints(words, "past")) {
            return Optional.of("due");
        }
        boolean before = Vocabulary.anyMeans(words, "before");
        boolean after = Vocabulary.anyMeans(words, "after");
        return columns.table().equals("setups") && before != after
                ? Optional.of(before ? "from" : "to")
                : Optional.empty();
    }

    /** The column that a header's unit implies, unless its other words contradict that. */
    private static Optional<String> byUnit(Heading heading) {
        List<String> words = heading.words();
        Measure measure = heading.measure();
        if (measure == null || Hint.isHarmless(heading) || Vocabulary.hints(words, "setup")) {
            return Optional.empty();
        }
        return switch (measure.form()) {
            case PIECES_PER_TIME -> Optional.of("rate");
            case TIME_PER_PIECES -> Optional.of("unitTime");
            case TIME ->
                Optional.of("duration")
                        .filter(duration ->
                                measure.unit() != Unit.DAYS && words.stream().allMatch(WeakNames::isWorkWord));
            case UNCLEAR -> Optional.empty();
        };
    }

    private static boolean isWorkWord(String word) {
        return Vocabulary.unit(word).isPresent()
                || Vocabulary.means(word, "work")
                || Vocabulary.means(word, "qualifier")
                || Vocabulary.namesStrongly(List.of(word), "jobs", "duration");
    }
}
