package dev.telar.sheet;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.layout.Header;
import dev.telar.sheet.layout.StepColumns;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sheet of orders or of products that holds their routes too, in a row or a column for each step. It is read as two
 * sheets, in which every cell keeps its address.
 *
 * @param owners the header, as that of the orders or the products
 * @param named the sheet with its ids headed as routes call them
 * @param ofSteps the columns that only the routes get
 */
record InlineRoutes(Header owners, Grid named, Set<Integer> ofSteps) {

    /** Nothing unless the sheet can only be meant so, or {@code --map} says that it holds the routes. */
    static Optional<InlineRoutes> find(Grid grid, Columns table, Columns routes, Context trial) {
        Optional<String> mapped = trial.mapping().header("", routes.table());
        Header owners = Header.best(grid, table, trial)
                .filter(header -> header.indexOf("id") >= 0)
                .orElse(null);
        if (owners == null
                || mapped.equals(Optional.of(""))
                || trial.mapping()
                        .header(table.table(), "id")
                        .filter(id -> id.contains("+"))
                        .isPresent()) {
            return Optional.empty();
        }
        Grid named = withIdNamed(owners, table.table().equals("jobs") ? "job" : "product");
        Optional<Header> list = Header.best(named, routes, trial)
                .filter(header -> header.missing().isEmpty() && header.line.number() == owners.line.number());
        if (list.isPresent()) {
            // Under "Order, Pos" each row is an item of the order, and a job of its own.
            boolean areItems = Vocabulary.isNumbered(
                    Vocabulary.words(owners.line.text(list.get().indexOf("step"))), "item");
            return mapped.isPresent() || (hasSeveralSteps(list.get()) && !areItems)
                    ? Optional.of(new InlineRoutes(owners, named, stepColumns(owners, list.get())))
                    : Optional.empty();
        }
        List<Integer> times = Stream.of("duration", "unitTime", "rate")
                .map(owners::indexOf)
                .filter(index -> index >= 0)
                .toList();
        return StepColumns.find(named, routes, trial)
                .filter(steps -> steps.header().number() == owners.line.number()
                        && (mapped.isPresent()
                                || (steps.namesGroup() && steps.indices().containsAll(times))))
                .map(steps -> new InlineRoutes(owners, named, Set.copyOf(steps.indices())));
    }

    /** Whether a list of routes gives some job or product more than one step. */
    static boolean hasSeveralSteps(Header list) {
        int owner = list.indexOf(list.indexOf("job") >= 0 ? "job" : "product");
        Set<String> owners = new HashSet<>();
        return list.grid.below(list.line).stream()
                .filter(line -> line.at(list.indexOf("step")).isNumber()
                        && !line.at(owner).isBlank())
                .map(line -> List.of(line.text(owner), line.text(list.indexOf("step"))))
                .distinct()
                .anyMatch(step -> !owners.add(step.get(0)));
    }

    /** The columns of a step: those that routes know, and any that the orders do not know and whose cells vary. */
    private static Set<Integer> stepColumns(Header owners, Header list) {
        Set<Integer> read = owners.found().stream().map(Header.Found::index).collect(Collectors.toSet());
        List<List<Grid.Line>> groups = List.copyOf(byId(owners).values());
        return Stream.concat(
                        list.found().stream()
                                .filter(found -> !Set.of("job", "product").contains(found.column()))
                                .map(Header.Found::index),
                        owners.line
                                .indices()
                                .boxed()
                                .filter(index -> (!read.contains(index)
                                                || index == owners.indexOf("setup")
                                                || index == owners.indexOf("resource"))
                                        && groups.stream()
                                                .anyMatch(rows ->
                                                        dissenter(rows, index).isPresent())))
                .collect(Collectors.toSet());
    }

    Grid routes() {
        return with(
                named,
                named.lines().stream()
                        .map(line -> line.number() < owners.line.number()
                                ? line
                                : only(
                                        line,
                                        index -> ofSteps.contains(index)
                                                || index == owners.indexOf("id")
                                                || index >= owners.line.values().size())));
    }

    /**
     * The sheet without its steps, and with one row for each id. The rows of an id must agree where they are filled.
     */
    Grid withoutRoutes(Faults faults) {
        Grid grid = owners.grid;
        List<Grid.Line> lines = new ArrayList<>(grid.above(owners.line));
        lines.add(only(owners.line, index -> !ofSteps.contains(index)));
        for (List<Grid.Line> rows : byId(owners).values()) {
            if (isTotal(rows.get(0))) {
                continue;
            }
            List<Grid.Value> cells = IntStream.range(
                            0,
                            rows.stream()
                                    .mapToInt(row -> row.values().size())
                                    .max()
                                    .orElse(0))
                    .mapToObj(index -> ofSteps.contains(index) ? Grid.Value.BLANK : firstFilled(rows, index))
                    .toList();
            lines.add(new Grid.Line(rows.get(0).number(), cells));
            owners.line
                    .indices()
                    .filter(index -> !ofSteps.contains(index))
                    .forEach(index -> dissenter(rows, index)
                            .ifPresent(row ->
                                    faults.add(
                                            grid.place(row, index),
                                            Names.quote(row.text(owners.indexOf("id"))) + " has both "
                                                    + Names.quote(firstFilled(rows, index)
                                                            .text()) + " and " + Names.quote(row.text(index))
                                                    + " under " + Names.quote(owners.line.text(index))
                                                    + ", which holds for all its steps. Give them one value,"
                                                    + " and remove the rows of steps that are done.")));
        }
        return with(grid, lines.stream());
    }

    /** The routes' reader holds such a row against the times that it adds up. */
    private boolean isTotal(Grid.Line line) {
        return line.at(owners.indexOf("id")).saysSum()
                && ofSteps.stream().map(line::at).allMatch(cell -> cell.isBlank() || cell.isTime());
    }

    /** A row without an id stays by itself. */
    private static Map<Object, List<Grid.Line>> byId(Header owners) {
        int id = owners.indexOf("id");
        return owners.grid.below(owners.line).stream()
                .collect(Collectors.groupingBy(
                        line -> line.at(id).isBlank() || line.at(id).saysSum() ? line.number() : line.text(id),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static Optional<Grid.Line> dissenter(List<Grid.Line> rows, int index) {
        String first = firstFilled(rows, index).text();
        return rows.stream()
                .filter(row -> !row.at(index).isBlank() && !row.text(index).equalsIgnoreCase(first))
                .findFirst();
    }

    private static Grid.Value firstFilled(List<Grid.Line> rows, int index) {
        return rows.stream()
                .map(row -> row.at(index))
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .orElse(Grid.Value.BLANK);
    }

    private static Grid.Line only(Grid.Line line, IntPredicate kept) {
        return new Grid.Line(
                line.number(),
                IntStream.range(0, line.values().size())
                        .mapToObj(index -> kept.test(index) ? line.at(index) : Grid.Value.BLANK)
                        .toList());
    }

    private static Grid withIdNamed(Header owners, String column) {
        List<Grid.Value> cells = new ArrayList<>(owners.line.values());
        cells.set(owners.indexOf("id"), Grid.Value.ofText(column));

        return with(
                owners.grid,
                owners.grid.lines().stream()
                        .map(line -> line.values().equals(owners.line.values())
                                ? new Grid.Line(line.number(), cells)
                                : line));
    }

    private static Grid with(Grid grid, Stream<Grid.Line> lines) {
        return new Grid(
                grid.name(),
                grid.place(),
                lines.filter(line -> line.filled().length > 0).toList(),
                grid.commaSeparated(),
                grid.hidden());
    }
}
