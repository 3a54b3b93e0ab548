package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.NumberText;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the columns that complete another: the item of an order, the time of a date, and the unit of a time. */
final class CompanionColumns {

    private final Header header;
    private final Columns columns;
    private final Map<String, ColumnSource> sources = new LinkedHashMap<>();

    private CompanionColumns(Header header) {
        this.header = header;
        columns = header.columns;
        addFound();
    }

    /** Where each column comes from. A header that turns out to be a companion no longer heads a column of its own. */
    static List<ColumnSource> sources(Header header) {
        CompanionColumns companions = new CompanionColumns(header);
        companions.addItem();
        companions.addTimesOfDay();
        companions.addUnits();
        if (header.columns.kind("days") == Kind.WEEKDAYS) {
            new ShiftColumns(header, companions.sources, companions.free()).complete();
        }
        return List.copyOf(companions.sources.values());
    }

    /** Where an order has several rows, its number and the item's together are the id, as in SO1-10. */
    private void addItem() {
        int id = header.indexOf("id");
        if (id < 0 || !columns.table().equals("jobs")) {
            return;
        }
        Optional<Integer> item = mappedSecond("id");
        if (item.isEmpty() && !isUnique(id, id)) {
            item = header.line
                    .indices()
                    .boxed()
                    .filter(index -> index != id
                            && Vocabulary.isNumbered(header.heading(index).words(), "item")
                            && isUnique(id, index))
                    .findFirst();
            if (item.isEmpty() && header.has("product") && isUnique(id, header.indexOf("product"))) {
                refuseRepeats(id, header.indexOf("product"));
            }
        }
        item.ifPresent(index -> {
            if (header.contents(index).areSmallCounts()
                    && !header.contents(index).mostly(header.context.known()::isMachine)) {
                take(index);
            }
            put(ColumnSource.made(
                    "id",
                    List.of(id, index),
                    line -> line.at(id).isBlank() || line.at(index).isBlank()
                            ? line.text(id)
                            : line.text(id) + "-" + line.text(index)));
        });
    }

    private void refuseRepeats(int id, int product) {
        Set<String> seen = new HashSet<>();
        Grid.Line repeat =
                orders(id).filter(line -> !seen.add(line.text(id))).findFirst().orElseThrow();
        Faults faults = header.context.faults();
        faults.add(
                header.grid.place(repeat, id),
                "id: " + Names.quote(repeat.text(id))
                        + " is given twice. Change or remove one of the rows;"
                        + " or, if an order has a row for each product, add "
                        + faults.log().mapFlag(columns.table(), "id", header.text(id) + "+" + header.text(product))
                        + ".");
    }

    private boolean isUnique(int first, int second) {
        Set<String> seen = new HashSet<>();
        return orders(first).allMatch(line -> seen.add(line.text(first) + '\0' + line.text(second)));
    }

    private Stream<Grid.Line> orders(int id) {
        return header.rows().stream()
                .filter(line -> !line.at(id).isBlank()
                        && !line.at(id).saysSum()
                        && !line.at(id).equals(header.line.at(id)));
    }

    private void addTimesOfDay() {
        for (Header.Found date : header.found()) {
            if (columns.kind(date.column()) == Kind.INSTANT
                    && header.contents(date.index()).areDates()) {
                mappedSecond(date.column()).or(() -> timeOf(date)).ifPresent(time -> {
                    take(time);
                    int day = date.index();
                    put(ColumnSource.made(
                            date.column(), List.of(day, time), line -> joined(line.at(day), line.at(time))));
                });
            }
        }
        if (columns.kind("to") == Kind.INSTANT && header.has("from") && !header.has("to")) {
            // Under "Date, From, To" a stop ends on the day that it starts, or on the next.
            free().stream()
                    .filter(index -> header.contents(index).areClocks()
                            && Vocabulary.names(header.text(index), columns.table(), "to"))
                    .findFirst()
                    .ifPresent(index -> put(ColumnSource.of("to", index, Heading.NONE)));
        }
    }

    /** Times of day under a header such as "Due time" or "Hora de entrega", or under "Time" right after the date. */
    private Optional<Integer> timeOf(Header.Found date) {
        return header.line
                .indices()
                .boxed()
                .filter(index -> free().contains(index) || isContested(index))
                .filter(index -> {
                    List<String> words = header.heading(index).wordsWithoutNote();
                    List<String> rest = words.stream()
                            .filter(word -> !Vocabulary.means(word, "timeOfDay"))
                            .toList();
                    return rest.isEmpty()
                            ? index == date.index() + 1
                            : Vocabulary.names(String.join(" ", rest), columns.table(), date.column())
                                    || Vocabulary.names(header.text(index), columns.table(), date.column())
                                    || (rest.size() < words.size()
                                            && date.heading().words().containsAll(rest));
                })
                .filter(index -> header.contents(index).areClocks())
                .findFirst();
    }

    private boolean isContested(int index) {
        boolean isOrders = columns.table().equals("jobs");
        return header.rivals().stream()
                .anyMatch(rivals -> rivals.stream()
                        .filter(rival -> rival.index() == index)
                        .anyMatch(rival -> rivals.size() > 1 || rival.match() == Vocabulary.Match.WEAK || !isOrders));
    }

    /** A date with its time of day. */
    static String joined(Grid.Value date, Grid.Value time) {
        if (time.isBlank()
                || Vocabulary.isNothing(time.text())
                || Vocabulary.isNothing(date.text())
                || Vocabulary.means(date.text(), "asap")) {
            return date.text();
        }
        String day = DateText.ofNumber(date.text()).orElse(date.text()).replaceFirst("[T ]0?0:00(:00)?$", "");
        return day + " " + DateText.clock(time.text()).orElse(time.text());
    }

    /**
     * Attaches columns of units to times and rates. A single such column applies to every time without a unit. If there
     * are several, each applies to the column on its left.
     */
    private void addUnits() {
        List<Integer> units = free().stream()
                .filter(index -> Vocabulary.anyMeans(header.heading(index).words(), "unit")
                        || Vocabulary.means(header.text(index), "unit"))
                .filter(index ->
                        header.contents(index).mostly(text -> Measure.of(text).isPresent()))
                .toList();
        List<Header.Found> timed = header.found().stream()
                .filter(found -> Measure.appliesTo(columns.kind(found.column())))
                .toList();
        for (Header.Found time : timed) {
            mappedSecond(time.column())
                    .or(() -> units.stream()
                            .filter(index -> time.heading().measure() == null
                                    && (units.size() == 1 || index == time.index() + 1))
                            .findFirst())
                    .ifPresent(unit -> put(new ColumnSource(
                            time.column(),
                            List.of(time.index(), unit),
                            line -> line.at(time.index()),
                            unitIn(unit, time))));
        }
    }

    private Function<Grid.Line, Heading> unitIn(int unit, Header.Found time) {
        Map<String, Optional<Heading>> headings = new HashMap<>();
        return line -> {
            String text = line.text(unit);
            Optional<Heading> heading =
                    headings.computeIfAbsent(text, unseen -> Measure.of(text).map(time.heading()::in));
            Grid.Value value = line.at(time.index());
            if (heading.isEmpty()
                    && value.isNumber()
                    && !NumberText.hasUnit(value.number())
                    && !value.number().matches("[0.,]+")) {
                String fault = text.isEmpty() ? "the unit is missing." : Names.quote(text) + " is not a unit of time.";
                String message = time.column() + ": " + fault + " Write one such as h, min, s or pcs/h.";
                header.context.faults().add(header.grid.place(line, unit), message);
            }
            return heading.orElse(time.heading());
        };
    }

    /**
     * The index of the second header in a mapping such as {@code due=Date+Time}. If it occurs twice, one to the right
     * of the first header is preferred.
     */
    private Optional<Integer> mappedSecond(String column) {
        List<String> mapped = header.mapped(column);
        return header.line
                .indices()
                .boxed()
                .filter(index -> mapped.size() > 1 && Mapping.isSame(mapped.get(1), header.text(index)))
                .min(Comparator.comparing(index -> index < header.indexOf(column)));
    }

    private void take(int index) {
        header.release(index);
        sources.values().removeIf(source -> source.index() == index);
        addFound();
    }

    private void addFound() {
        for (Header.Found found : header.found()) {
            sources.putIfAbsent(found.column(), ColumnSource.of(found.column(), found.index(), found.heading()));
        }
    }

    private void put(ColumnSource source) {
        sources.put(source.column(), source);
    }

    private List<Integer> free() {
        return ListTable.free(header, sources.values()).stream()
                .filter(index -> !header.context.mapping().isUnused(header.text(index)))
                .toList();
    }
}
