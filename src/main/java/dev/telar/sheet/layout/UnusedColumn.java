package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.Place;
import dev.telar.table.Schema;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A column that its table does not read. It draws a warning only if it looks as if it would change the plan. */
public final class UnusedColumn {

    private static final String DETAIL = Columns.DETAILS + ": ";

    private final Header header;
    private final int index;
    private final boolean carried;
    private final Columns columns;
    private final Context context;
    private final String text;
    private final Heading heading;

    UnusedColumn(Header header, int index, boolean carried) {
        this.header = header;
        this.index = index;
        this.carried = carried;
        columns = header.columns;
        context = header.context;
        text = header.text(index);
        heading = Heading.of(text).withAnyUnit();
    }

    /** Without the prefix that marks a detail in the sheets that Telar writes. */
    static String name(String text) {
        return text.startsWith(DETAIL) ? text.substring(DETAIL.length()) : text;
    }

    /** Logs the column, and warns of it if need be. One that is among the attributes of setups is in use. */
    public void report(Set<String> attributes) {
        if (carried && attributes.contains(name(text))) {
            return;
        }
        Faults faults = context.faults();
        boolean shown = carried && !columns.table().equals("shifts");
        faults.log().unused(header.grid.place(), name(text), shown);
        if (text.startsWith(DETAIL) || context.mapping().isUnused(text)) {
            return;
        }
        Place place = header.grid.place(header.line, index);
        String quiet = Flags.map(Flags.UNUSED, text);
        if (columns.has("id")
                && context.known().isMachineOrGroup(text)
                && !header.contents(index).isEmpty()) {
            faults.warn(
                    place + ": " + Names.quote(text) + " is a machine, and its column was not used. Times, rates and"
                            + " efficiencies by machine go on a sheet of their own,"
                            + " named durations, rates or efficiencies. If each such column is"
                            + " a step of the route, add "
                            + Flags.map("routes", header.grid.label()) + "."
                            + " If it is meant to go unused, add "
                            + quiet + ".");
            return;
        }
        Optional<Hint> hint = Hint.of(heading, header.contents(index), context);
        Optional<Hint> serious = hint.filter(this::matters);
        serious.map(each -> each.meaning)
                .or(() -> hint.isPresent() && !columns.table().equals("needs")
                        ? Optional.empty()
                        : new ContentHints(header, index).meaning())
                .ifPresent(meaning -> faults.warn(place + ": " + Names.quote(text) + " looks like " + meaning
                        + ", and was not used. "
                        + serious.flatMap(this::advice)
                                .map(use -> use + "; if not, ")
                                .orElse("If that is right, add ") + quiet + "."));
    }

    private boolean matters(Hint hint) {
        boolean isOrders = columns.table().equals("jobs");
        if (context.mapping().header(columns.table(), column(hint)).equals(Optional.of(""))) {
            return false;
        }
        return switch (hint) {
            // Beside a due date, a day in the past, such as that of the order, can hold nothing back.
            case DATE ->
                !isOrders
                        || !header.has("due")
                        || (!header.has("release") && header.contents(index).any(this::isAhead));
            case UNIT_TIME, RATE ->
                !(isOrders && header.has("duration")) && (isOrders || !(header.has("rate") || header.has("unitTime")));
            case QUANTITY -> isOrders && !header.has("quantity") && !header.has("quantityLeft");
            case REMAINING, QUANTITY_DONE -> isOrders && !header.has("quantityDone") && !header.has("quantityLeft");
            case DURATION ->
                !header.has("to")
                        || columns.has("duration") == !header.has("duration")
                        || Vocabulary.names(text, "shifts", "breakTime");
            case PRIORITY -> isOrders && !header.has("priority") && !header.has("weight");
            case MACHINE -> !header.has("machine") && !columns.table().equals(Schema.MACHINES);
            case RESOURCE ->
                !columns.table().equals("resources")
                        && !(header.has("resource")
                                && !Collections.disjoint(
                                        heading.words(),
                                        header.heading(header.indexOf("resource"))
                                                .words()));
            case STEP ->
                Set.of("durations", "rates").contains(columns.table())
                        && header.contents(index).sample().stream().distinct().count() > 1;
            default -> true;
        };
    }

    private boolean isAhead(String cell) {
        LocalDate start = context.start();
        List<String> dates = DateText.days(cell);
        return start == null
                || dates.isEmpty()
                || dates.stream().anyMatch(date -> date.compareTo(start.toString()) > 0);
    }

    private String column(Hint hint) {
        if (hint == Hint.DATE) {
            boolean starts = header.has("due") || Vocabulary.names(text, "jobs", "release");
            return columns.has("availableFrom") ? "availableFrom" : starts ? "release" : "due";
        }
        return hint == Hint.DURATION && columns.table().equals("products")
                ? "unitTime"
                : hint == Hint.MACHINE && columns.has(Schema.MACHINES) ? Schema.MACHINES : hint.column;
    }

    /** How to use the column; nothing if no flag would make its table read it. */
    private Optional<String> advice(Hint hint) {
        String column = column(hint);
        ColumnSample cells = header.contents(index);
        boolean usable = columns.has(column)
                && switch (hint) {
                    case DATE ->
                        cells.areDates()
                                && (context.isDated()
                                        || cells.any(
                                                cell -> !DateText.days(cell).isEmpty()));
                    case MACHINE ->
                        context.known().has(Schema.MACHINES)
                                ? !cells.any(cell -> !context.known().isMachine(cell))
                                : cells.sample().stream().distinct().count() <= context.equalMachines();
                    case STATUS, PRIORITY, REMAINING, QUANTITY -> true;
                    default ->
                        WeakNames.suitsUnit(columns, column, heading)
                                && cells.fit(columns, column, heading, context)
                                && !heading.hasUnknownNote()
                                && (hint == Hint.SETUP
                                        || hint == Hint.RESOURCE
                                        || hint == Hint.DURATION
                                        || !columns.has("quantity")
                                        || header.has("quantity"));
                };
        if (!usable) {
            return Optional.empty();
        }
        Stream<String> days = cells.sample().stream().flatMap(cell -> DateText.days(cell.text()).stream());
        String start = hint != Hint.DATE || context.isDated()
                ? ""
                : " " + Flags.set("start", days.min(Comparator.naturalOrder()).orElseThrow());
        return Optional.of("If it is the " + column
                + (header.has(column) ? ", in place of " + Names.quote(header.text(header.indexOf(column))) : "")
                + ", add " + context.faults().log().mapFlag(columns.table(), column, text) + start);
    }
}
