package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.Efficiency;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Product;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Shift;
import dev.telar.parallel.model.Term;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Row;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import dev.telar.table.Weights;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a problem from its settings and tables. Cells are parsed here, and the rules are the model's. */
public final class ParallelTables {

    static final Columns JOBS = Columns.of("jobs", "id")
            .optional("product", "quantity", "duration", "release", "due", "weight", "machine", "position", "minLot")
            .holding(Kind.NUMBER, "quantity", "weight", "position", "minLot")
            .holding(Kind.DURATION, "duration")
            .holding(Kind.INSTANT, "release", "due");
    static final Columns MACHINES = Columns.of("machines", "id")
            .optional("speed", "availableFrom", "initialProduct")
            .holding(Kind.NUMBER, "speed")
            .holding(Kind.INSTANT, "availableFrom");
    static final Columns PRODUCTS = Columns.of("products", "id", "unitTime").holding(Kind.DURATION, "unitTime");
    static final Columns EFFICIENCIES = Columns.of("efficiencies", "machine", "product", "efficiency")
            .holding(Kind.NUMBER, "efficiency")
            .orMatrix("product", "machine", "machines", "efficiency");
    static final Columns DURATIONS = Columns.of("durations", "job", "machine", "duration")
            .holding(Kind.DURATION, "duration")
            .orMatrix("job", "machine", "machines", "duration");
    static final Columns SETUPS = Columns.of("setups", "to", "duration")
            .optional("from", "machine")
            .holding(Kind.DURATION, "duration")
            .orMatrix("from", "to", "", "duration");
    static final Columns SHIFTS = Columns.of("shifts", "days", "from", "to")
            .optional("machine")
            .holding(Kind.WEEKDAYS, "days")
            .holding(Kind.CLOCK, "from", "to");
    static final Columns DOWNTIME =
            Columns.of("downtime", "from", "to").optional("machine").holding(Kind.INSTANT, "from", "to");

    public static final Schema SCHEMA = new Schema(
            ParallelProblem.TYPE,
            Columns.settings("start", "timeZone", "objective", "setupBeforeRelease")
                    .holding(Kind.INSTANT, "start")
                    .holding(Kind.TERMS, "objective")
                    .holding(Kind.FLAG, "setupBeforeRelease"),
            List.of(JOBS, MACHINES, PRODUCTS, EFFICIENCIES, DURATIONS, SETUPS, SHIFTS, DOWNTIME));

    private final Timeline timeline;

    private ParallelTables(Timeline timeline) {
        this.timeline = timeline;
    }

    public static ParallelProblem read(Tables tables) {
        ParallelProblem.Builder problem = begin(tables, null);
        ParallelTables reader = new ParallelTables(problem.timeline());
        tables.requiredRows(MACHINES).forEach(row -> problem.add(reader.machine(row)));
        tables.requiredRows(JOBS).forEach(row -> problem.add(reader.job(row)));
        tables.rows(PRODUCTS).forEach(row -> problem.add(new Product(row.name("id"), amount(row, "unitTime"))));
        tables.rows(EFFICIENCIES)
                .forEach(row -> problem.add(
                        new Efficiency(row.name("machine"), row.name("product"), amount(row, "efficiency"))));
        tables.rows(DURATIONS)
                .forEach(row ->
                        problem.add(new JobDuration(row.name("job"), row.name("machine"), amount(row, "duration"))));
        tables.rows(SETUPS).forEach(row -> problem.add(reader.setup(row)));
        tables.rows(SHIFTS).forEach(row -> problem.add(shift(row)));
        tables.rows(DOWNTIME).forEach(row -> problem.add(reader.downtime(row)));
        return tables.finish(problem::build);
    }

    /** A problem with its settings and no rows; {@code usual} is the objective if the settings give none. */
    static ParallelProblem.Builder begin(Tables tables, @Nullable Objective usual) {
        tables.expect(SCHEMA);
        Row settings = tables.settings();
        Timeline timeline = Times.timeline(settings);
        if (settings.has("start") && !timeline.isDated()) {
            // Without its start, every date in the file would be one more fault.
            throw tables.faults().refusal();
        }
        Map<Term, BigDecimal> weights = Weights.read(settings, "objective", List.of(Term.values()), Term::key);
        return ParallelProblem.builder(timeline)
                .name(settings.text("name"))
                .objective(weights == null ? usual : new Objective(weights))
                .setupBeforeRelease(settings.flag("setupBeforeRelease", true));
    }

    private Machine machine(Row row) {
        return new Machine(
                row.name("id"),
                row.number("speed", BigDecimal.ONE),
                instant(row, "availableFrom"),
                row.text("initialProduct"));
    }

    private Job job(Row row) {
        return Job.named(row.name("id"))
                .product(row.text("product"))
                .duration(row.number("duration"))
                .quantity(row.number("quantity"))
                .release(instant(row, "release"))
                .due(Times.deadline(row, "due", timeline))
                .weight(Objects.requireNonNullElse(row.parsed("weight", Weights::parse), BigDecimal.ONE))
                .machine(row.text("machine"))
                .position(row.integer("position"))
                .minLot(row.number("minLot"))
                .build();
    }

    private Setup setup(Row row) {
        BigDecimal units = amount(row, "duration");
        // Rounding up must not turn a small negative setup into none.
        long ticks = units.signum() < 0 ? -timeline.duration(units.negate()) : timeline.duration(units);
        return new Setup(row.text("machine"), row.text("from"), row.name("to"), ticks);
    }

    private static Shift shift(Row row) {
        return new Shift(
                row.text("machine"),
                Objects.requireNonNullElse(row.parsed("days", Times::days), Set.of()),
                Objects.requireNonNullElse(row.parsed("from", Times::clock), LocalTime.MIDNIGHT),
                Objects.requireNonNullElse(row.parsed("to", Times::clock), LocalTime.MIDNIGHT));
    }

    private Downtime downtime(Row row) {
        long to = Objects.requireNonNullElse(Times.deadline(row, "to", timeline), 0L);
        return new Downtime(row.text("machine"), instant(row, "from"), to);
    }

    private long instant(Row row, String column) {
        return Objects.requireNonNullElse(Times.instant(row, column, timeline), 0L);
    }

    /** A required number. One that is missing or unreadable is a fault already, and 1 stands in for it. */
    private static BigDecimal amount(Row row, String column) {
        return row.number(column, BigDecimal.ONE);
    }
}
