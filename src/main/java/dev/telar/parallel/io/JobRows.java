package dev.telar.parallel.io;

import dev.telar.model.Names;
import dev.telar.model.Timeline;
import dev.telar.parallel.model.Job;
import dev.telar.sheet.text.Status;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Flags;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import dev.telar.table.Weights;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the orders, less those that are done or cancelled. */
final class JobRows {

    private static final MathContext DIGITS = new MathContext(15);
    private static final String TABLE = ParallelTables.JOBS.table();

    private final Tables tables;
    private final Timeline timeline;
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Map<String, Row> byId = new HashMap<>();

    /** For each machine, the pinned positions that were held by orders which are left out. */
    private final Map<String, NavigableSet<Integer>> freedPlaces = new HashMap<>();

    /** For each status text, the reason why it leaves an order out; empty if the order stays. */
    private final Map<String, Optional<String>> statuses = new HashMap<>();

    /** The statuses that mean nothing to Telar, each with its first row. */
    private final Map<String, Row> unknown = new LinkedHashMap<>();

    JobRows(Tables tables, Timeline timeline) {
        this.tables = tables;
        this.timeline = timeline;
        for (Row row : tables.requiredRows(ParallelTables.JOBS)) {
            whyLeftOut(row).ifPresentOrElse(why -> leaveOut(row, why), () -> rows.add(row));
        }
        for (Row row : rows) {
            byId.put(row.name("id"), row);
            NavigableSet<Integer> freed = freedPlaces.get(row.name("machine"));
            Integer taken = row.integer("position");
            if (freed != null && taken != null) {
                freed.remove(taken);
            }
        }
        leftOut.removeAll(byId.keySet());
        if (!unknown.isEmpty()) {
            String all = String.join(",", unknown.keySet().stream().limit(10).toList());
            tables.faults()
                    .warn(unknown.values().iterator().next().place() + ": orders with the status "
                            + Names.some(List.copyOf(unknown.keySet()))
                            + " were planned, since Telar does not know what that means. To leave them out, add "
                            + Flags.set("closedStatus", joined("closedStatus", all))
                            + "; if they are open, " + Flags.set("openStatus", joined("openStatus", all)) + ".");
        }
    }

    /** The time for a quantity at the row's unitTime or rate; null if the row has neither. */
    static @Nullable BigDecimal wholeTime(Row row, @Nullable BigDecimal quantity) {
        BigDecimal each = ParallelTables.unitTime(row);
        if (each != null && quantity == null) {
            row.fault(
                    row.has("unitTime") ? "unitTime" : "rate",
                    "the job has no quantity to make at this pace. Give it one, or give its whole duration.");
        }
        return each == null || quantity == null
                ? null
                : each.multiply(quantity, DIGITS).stripTrailingZeros();
    }

    List<Job> open() {
        Priorities priorities = new Priorities(rows, tables);
        rows.forEach(row -> tables.became(TABLE, row));
        return rows.stream().map(row -> job(row, priorities)).toList();
    }

    boolean isLeftOut(String id) {
        return leftOut.contains(id);
    }

    /** The full ordered quantity, including what is already made. */
    @Nullable
    BigDecimal quantityOf(String id) {
        Row row = byId.get(id);
        return row == null ? BigDecimal.ONE : ordered(row);
    }

    /** The ordered quantity. The quantity left is used in its place if it is larger, or if it is the only one given. */
    private static @Nullable BigDecimal ordered(Row row) {
        BigDecimal quantity = row.number("quantity");
        BigDecimal left = row.number("quantityLeft");
        return quantity == null || (left != null && left.compareTo(quantity) > 0) ? left : quantity;
    }

    /**
     * The quantity already made. It is derived from the quantity left if that is given, since an order may be closed
     * short.
     */
    private static BigDecimal done(Row row) {
        BigDecimal left = row.number("quantityLeft");
        return left == null
                ? row.number("quantityDone", BigDecimal.ZERO)
                : Objects.requireNonNull(ordered(row)).subtract(left);
    }

    private Job job(Row row, Priorities priorities) {
        BigDecimal quantity = ordered(row);
        BigDecimal done = done(row);
        if (quantity == null && done.signum() > 0) {
            row.fault("quantityDone", "the job has no quantity of which this is a part. Give it one.");
        }
        BigDecimal weight = row.parsed("weight", Weights::parse);
        Integer position = row.integer("position");
        NavigableSet<Integer> freed = freedPlaces.getOrDefault(row.name("machine"), Collections.emptyNavigableSet());
        return Job.named(row.name("id"))
                .product(row.text("product"))
                .duration(row.has("duration") ? row.number("duration") : wholeTime(row, quantity))
                .quantity(quantity == null || done.signum() == 0 ? quantity : quantity.subtract(done))
                .quantityDone(done)
                .release(Objects.requireNonNullElse(Times.instant(row, "release", timeline), 0L))
                .due(Times.deadline(row, "due", timeline))
                .weight(weight == null ? priorities.weight(row) : weight)
                .machine(row.text("machine"))
                .position(
                        position == null
                                ? null
                                : position - freed.headSet(position).size())
                .minLot(row.number("minLot"))
                .setup(ParallelTables.ticks(row.number("setup", BigDecimal.ZERO), timeline))
                .details(row.details())
                .resource(row.text("resource"))
                .build();
    }

    private Optional<String> whyLeftOut(Row row) {
        String status = row.text("status");
        Optional<String> closed =
                status == null ? Optional.empty() : statuses.computeIfAbsent(status, text -> whyClosed(text, row));
        if (closed.isPresent() || !(row.has("quantityDone") || row.has("quantityLeft"))) {
            return closed;
        }
        BigDecimal done = done(row);
        BigDecimal quantity = ordered(row);
        boolean made =
                quantity != null && (done.signum() > 0 || row.has("quantityLeft")) && done.compareTo(quantity) >= 0;
        return made ? Optional.of(Status.DONE.key()) : Optional.empty();
    }

    private Optional<String> whyClosed(String text, Row first) {
        if (isListed("openStatus", text)) {
            return Optional.empty();
        }
        Optional<Status> status = Status.of(text);
        Optional<String> why = status.filter(known -> known != Status.OPEN).map(Status::key);
        if (isListed("closedStatus", text)) {
            return why.or(() -> Optional.of(text));
        }
        if (status.isEmpty() && !Vocabulary.isNothing(text)) {
            unknown.put(text, first);
        }
        return why;
    }

    private boolean isListed(String setting, String status) {
        return ("," + tables.settings().name(setting) + ",").contains("," + status + ",")
                || tables.settings().names(setting).stream().anyMatch(status::equalsIgnoreCase);
    }

    private String joined(String setting, String more) {
        return tables.settings().has(setting) ? tables.settings().name(setting) + "," + more : more;
    }

    private void leaveOut(Row row, String why) {
        leftOut.add(row.name("id"));
        tables.faults().log().leftOut(TABLE, row.place(), row.name("id"), why);
        Integer position = row.integer("position");
        if (position != null) {
            freedPlaces
                    .computeIfAbsent(row.name("machine"), machine -> new TreeSet<>())
                    .add(position);
        }
    }
}
