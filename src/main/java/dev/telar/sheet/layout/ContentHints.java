package dev.telar.sheet.layout;

import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.sheet.text.Weekdays;
import dev.telar.table.Schema;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Guesses from its cells what an unused column holds, which works whatever the language of its header. */
record ContentHints(Header header, int index) {

    /** What the column looks like, if that would change the plan and no column of its table could take it. */
    Optional<String> meaning() {
        ColumnSample cells = header.contents(index);
        Heading heading = header.heading(index);
        if (cells.isEmpty() || Hint.isHarmless(heading)) {
            return Optional.empty();
        }
        return switch (header.columns.table()) {
            case "jobs" -> ofOrders(heading, cells);
            case "products" -> Optional.of("the size of a pack").filter(pack -> convertsQuantities(heading));
            case Schema.MACHINES -> ofMachines(heading, cells);
            case "needs" ->
                Optional.of("an amount, or a limit to some orders, products or machines")
                        .filter(limit -> cells.areNumbers()
                                || cells.any(header.context.known()::isId)
                                || cells.any(text -> Vocabulary.use(text).isPresent()));
            case "resources" ->
                Optional.of("a capacity")
                        .filter(capacity -> !header.has("capacity")
                                && cells.areSmallCounts()
                                && !Vocabulary.isCounter(heading.text()));
            case "routes", "precedences" ->
                Optional.of("a time").filter(time -> cells.areTimes() && !Vocabulary.isColumn(heading.text()));
            default -> Optional.empty();
        };
    }

    private Optional<String> ofOrders(Heading heading, ColumnSample cells) {
        if (heading.percent() || cells.mostly(text -> text.endsWith("%"))) {
            return Optional.of("a share, such as how much is done");
        }
        if (areTicks(cells) && !header.has("status")) {
            return Optional.of("a yes or no, such as whether an order is closed");
        }
        Stream<String> measures = cells.sample().stream().flatMap(cell -> Vocabulary.count(cell.text()).stream());
        if (measures.distinct().count() > 1
                && cells.mostly(text -> Vocabulary.count(text).isPresent())) {
            return Optional.of("different measures of the quantities, which Telar does not convert");
        }
        if (namesOtherOrders(cells)) {
            return Optional.of("other orders, which go on a sheet named precedences if they must come first");
        }
        return Optional.of("the size of a pack").filter(pack -> convertsQuantities(heading));
    }

    private Optional<String> ofMachines(Heading heading, ColumnSample cells) {
        if (cells.areClocks()
                || cells.any(text -> !ColumnSample.clockRange(text).isEmpty())
                || cells.mostly(text -> text.matches("\\p{L}+\\h*[-,].*") && Weekdays.areDays(text))) {
            return Optional.of("working hours, which go on a sheet named shifts");
        }
        if (areTicks(cells)) {
            return Optional.of("a yes or no, such as whether a machine is in use");
        }
        return Optional.of("a limit or a figure of the machine")
                .filter(figure -> cells.areNumbers() && !Vocabulary.isCounter(heading.text()));
    }

    /**
     * Whether the cells are yes or no marks. A column of 1s and 0s may be a count, and one with a yes in every row says
     * nothing.
     */
    private boolean areTicks(ColumnSample cells) {
        return cells.mostly(Vocabulary::isYesOrNo)
                && cells.any(text -> Vocabulary.means(text, "true") && !text.equals("1"))
                && header.rows().stream().anyMatch(row -> !Vocabulary.means(row.text(index), "true"));
    }

    /** Whether the cells hold the ids of other orders. Plain numbers are excluded, since they could match by chance. */
    private boolean namesOtherOrders(ColumnSample cells) {
        int id = header.indexOf("id");
        KnownNames known = header.context.known();
        return id >= 0
                && !cells.areNumbers()
                && cells.mostly(text -> known.isIn("jobs", text))
                && header.rows().stream()
                        .noneMatch(row -> !row.at(id).isBlank() && row.text(id).equals(row.text(index)));
    }

    /**
     * Whether the header relates the measure of the orders to another one, as "Units per case" does for orders in
     * cases.
     */
    private boolean convertsQuantities(Heading heading) {
        Set<String> measures = measures(heading.text());
        Set<String> ordered = measures(
                header.context.faults().log().header("jobs", "quantity").orElse(""));
        return measures.size() > 1 && !ordered.contains("pieces") && !Collections.disjoint(measures, ordered);
    }

    private static Set<String> measures(String text) {
        return Vocabulary.words(text).stream()
                .flatMap(word -> Vocabulary.count(word).stream())
                .collect(Collectors.toSet());
    }
}
