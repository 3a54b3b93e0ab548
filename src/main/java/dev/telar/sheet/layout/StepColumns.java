package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.Schema;
import dev.telar.table.SheetSetting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads routes that have a row for each job or product, and a column for each step. The header is the machine or the
 * group, and the cell the time. A blank skips the step, and a column headed as a wait holds back the next one.
 */
public final class StepColumns {

    private static final String ROUTES = "routes";

    /** Columns that stand beside the steps where a sheet also describes the orders or the products. */
    private static final List<String> OF_ORDERS = List.of(
            "id", "product", "quantity", "quantityDone", "quantityLeft", "release", "due", "weight", "priority");

    private final Grid grid;
    private final Grid.Line header;
    private final Context context;
    private final KnownNames known;
    private final int labels;

    /** The columns of steps and of waits, from left to right. */
    private final List<Integer> timed;

    private StepColumns(Grid grid, Grid.Line header, Context context) {
        this.grid = grid;
        this.header = header;
        this.context = context;
        known = context.known();
        labels = Stream.of("job", "product")
                .flatMap(column -> header.indices()
                        .boxed()
                        .filter(index -> !namesMachine(header.text(index), known)
                                && Vocabulary.names(header.text(index), ROUTES, column)))
                .findFirst()
                .orElseGet(() -> grid.firstColumn(header));
        timed = header.indices()
                .filter(index -> index != labels && isTimed(index))
                .boxed()
                .toList();
    }

    /**
     * The steps under the first row that names a machine, or under the first of the widest rows if no sheet lists the
     * machines. Nothing if the table is not that of routes, or if the sheet is a list with a column of machines.
     */
    public static Optional<StepColumns> find(Grid grid, Columns columns, Context context) {
        if (!columns.table().equals(ROUTES)
                || Header.best(grid, columns, context)
                        .filter(list -> list.has("machine")
                                && !namesMachine(list.text(list.indexOf("machine")), context.known()))
                        .isPresent()) {
            return Optional.empty();
        }
        Optional<Grid.Line> header = context.known().has(Schema.MACHINES)
                ? grid.top().stream()
                        .filter(line -> line.filled().length > 1
                                && line.texts().skip(1).anyMatch(text -> namesMachine(text, context.known())))
                        .findFirst()
                : grid.top().stream().min(Comparator.comparingInt(line -> -line.filled().length));
        return header.map(line -> new StepColumns(grid, line, context))
                .filter(found -> !found.timed.isEmpty()
                        && grid.below(found.header).stream()
                                .anyMatch(line -> found.timed.stream()
                                        .anyMatch(index -> line.at(index).isTime())));
    }

    public Grid.Line header() {
        return header;
    }

    /** The columns of the steps and the waits. */
    public List<Integer> indices() {
        return timed;
    }

    /** Whether a step is for a group, which a table of times by machine could not be. */
    public boolean namesGroup() {
        return timed.stream()
                .map(this::machine)
                .anyMatch(name -> known.isMachineOrGroup(name) && !known.isMachine(name));
    }

    /** {@code zeroTime} is the setting of that name, or empty. */
    public List<RawRow> read(String zeroTime) {
        Faults faults = context.faults();
        Map<Integer, Heading> headings = headings();
        String owner = owner();
        List<RawRow> rows = new ArrayList<>();
        for (Grid.Line line : grid.below(header)) {
            ListTable.requireWithin(grid, header, line, faults);
            Grid.Value label = line.at(labels);
            if (line.values().equals(header.values())
                    || ((label.saysSum() || label.saysMean()) && !known.isId(label.text()))) {
                faults.log()
                        .leftOut(
                                ROUTES,
                                grid.place(line, -1),
                                label.text(),
                                label.equals(header.at(labels)) ? "the header again" : "a total");
            } else {
                rows.addAll(route(line, owner, headings, zeroTime));
            }
        }
        Map<String, List<String>> parts = new LinkedHashMap<>();
        parts.put(owner, List.of("the rows"));
        parts.put("machine", List.of("the columns"));
        parts.put("step", List.of("their order"));
        headings.forEach((index, heading) ->
                parts.putIfAbsent(column(index, heading), List.of(isWait(index) ? header.text(index) : "the cells")));
        faults.log().table(ROUTES, grid.place(header, -1), true, rows.size(), parts);
        header.indices()
                .filter(index -> index != labels && !timed.contains(index))
                .forEach(index -> faults.log().unused(grid.place(), header.text(index), false));
        warnOfAlternatives();
        return rows;
    }

    private List<RawRow> route(Grid.Line line, String owner, Map<Integer, Heading> headings, String zeroTime) {
        List<RawRow> steps = new ArrayList<>();
        int number = 0;
        int wait = -1;
        for (int index : timed) {
            number += isWait(index) ? 0 : 1;
            if (isSkipped(line.at(index), isWait(index) ? "instant" : zeroTime)) {
                continue;
            }
            if (isWait(index)) {
                if (wait >= 0) {
                    context.faults()
                            .add(
                                    grid.place(line, index),
                                    "no step lies between this wait and the one before. Put their sum in one cell.");
                }
                wait = index;
                continue;
            }
            Heading heading = headings.getOrDefault(index, Heading.NONE);
            steps.add(new RawRow(grid.place(line, index), new ArrayList<>())
                    .with(owner, grid, line, labels, Heading.NONE)
                    .with("step", Grid.Value.ofText(String.valueOf(number)), grid.place(header, index), Heading.NONE)
                    .with("machine", Grid.Value.ofText(machine(index)), grid.place(header, index), Heading.NONE)
                    .with(column(index, heading), grid, line, index, heading)
                    .with("wait", grid, line, wait, headings.getOrDefault(wait, Heading.NONE)));
            wait = -1;
        }
        if (wait >= 0) {
            context.faults()
                    .log()
                    .leftOut(ROUTES, grid.place(line, wait), line.text(labels), "a wait that no step follows");
        }
        return steps;
    }

    private boolean isSkipped(Grid.Value cell, String zeroTime) {
        if (cell.number().matches("0+([.,:]0+)*") && !zeroTime.equalsIgnoreCase("instant")) {
            Conventions.bySetting(
                    context.faults(),
                    SheetSetting.ZERO_TIME.key(),
                    "cannot",
                    !zeroTime.isEmpty(),
                    "a time of 0 means that the route skips the step");
            return true;
        }
        return cell.text().matches("(?i)[-\u2013\u2014]*|n/?a");
    }

    /** A column's own unit comes before that of the corner cell, a title or the sheet's name. */
    private Map<Integer, Heading> headings() {
        Map<Integer, Heading> headings = new LinkedHashMap<>();
        timed.forEach(index -> headings.put(
                index, known.isMachineOrGroup(header.text(index)) ? Heading.NONE : Heading.of(header.text(index))));
        if (headings.values().stream().anyMatch(own -> own.measure() == null)) {
            Heading shared = Captions.settle(
                            Heading.of(header.text(labels)).withAnyUnit(),
                            Captions.above(grid, header),
                            context.faults())
                    .or(Heading.of(grid.name()));
            headings.replaceAll((index, own) -> own.or(shared));
        }
        return headings;
    }

    private String column(int index, Heading heading) {
        Measure measure = heading.measure();
        if (isWait(index)) {
            return "wait";
        }
        return switch (measure == null ? Measure.Form.TIME : measure.form()) {
            case PIECES_PER_TIME -> "rate";
            case TIME_PER_PIECES -> "unitTime";
            case TIME, UNCLEAR -> "duration";
        };
    }

    /** The labels tell whether the routes are of jobs or of products. If they could be either, their header does. */
    private String owner() {
        long jobs = countLabels(name -> known.isIn("jobs", name));
        long products = countLabels(known::isProduct);
        boolean saysProduct = Vocabulary.names(
                String.join(" ", Heading.of(header.text(labels)).wordsWithoutNote()), ROUTES, "product");
        return (products > 0 && saysProduct) || products > jobs ? "product" : "job";
    }

    private long countLabels(Predicate<String> test) {
        return grid.below(header).stream()
                .map(line -> line.text(labels))
                .filter(test)
                .count();
    }

    /** Two machines of one group, side by side, are more often a choice than two steps. */
    private void warnOfAlternatives() {
        IntStream.range(1, context.mapping().header("", ROUTES).isPresent() ? 0 : timed.size())
                .filter(i -> known.shareGroup(machine(timed.get(i - 1)), machine(timed.get(i))))
                .findFirst()
                .ifPresent(i -> context.faults()
                        .warn(grid.place(header, timed.get(i)) + ": " + Names.quote(machine(timed.get(i - 1))) + " and "
                                + Names.quote(machine(timed.get(i)))
                                + " were read as two steps, one after the other. If so, add "
                                + Flags.map(ROUTES, grid.label())
                                + "; if either will do, make them one column headed by their group."));
    }

    /** A column of times counts even if no machine has its name, so that a misspelt step is refused and not lost. */
    private boolean isTimed(int index) {
        String text = header.text(index);
        if (context.mapping().isUnused(text)) {
            return false;
        }
        String bare = machine(index);
        return namesMachine(text, known)
                || isWait(index)
                || (ColumnSample.of(grid.below(header), index).sample().stream().anyMatch(Grid.Value::isTime)
                        && index > labels
                        && !Vocabulary.means(bare, "total")
                        && !Hint.isHarmless(Heading.of(text))
                        && OF_ORDERS.stream()
                                .noneMatch(column -> Vocabulary.names(bare, "jobs", column)
                                        || context.mapping()
                                                .header("jobs", column)
                                                .equals(Optional.of(text))));
    }

    private boolean isWait(int index) {
        return !namesMachine(header.text(index), known) && Vocabulary.names(machine(index), ROUTES, "wait");
    }

    private String machine(int index) {
        return withoutUnit(header.text(index), known);
    }

    private static boolean namesMachine(String text, KnownNames known) {
        return known.isMachineOrGroup(withoutUnit(text, known));
    }

    private static String withoutUnit(String text, KnownNames known) {
        return known.isMachineOrGroup(text)
                        || text.length() > Vocabulary.MAX_PHRASE
                        || Heading.of(text).measure() == null
                ? text
                : text.replaceFirst("\\s*[(\\[][^(\\[]*$", "");
    }
}
