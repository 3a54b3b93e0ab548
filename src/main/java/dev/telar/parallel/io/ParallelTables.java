package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Efficiency;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Product;
import dev.telar.parallel.model.ProductTime;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Term;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Row;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import dev.telar.table.Unreadable;
import dev.telar.table.Weights;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a problem from its settings and tables. Cells are parsed here, and the rules are the model's. */
public final class ParallelTables {

    static final Columns JOBS = Columns.of("jobs", "id")
            .optional("product", "quantity", "duration", "release", "due", "weight", "machine", "position", "minLot")
            .newer("unitTime", "rate", "setup", "status", "quantityDone", "quantityLeft", "priority", "resource")
            .holding(Kind.NUMBER, "quantity", "weight", "position", "minLot", "quantityDone", "quantityLeft")
            .holding(Kind.DURATION, "duration", "unitTime", "setup")
            .holding(Kind.RATE, "rate")
            .holding(Kind.STATUS, "status")
            .holding(Kind.INSTANT, "release", "due")
            .with(Columns.Trait.HAS_DETAILS);
    static final Columns MACHINES = Columns.of("machines", "id")
            .optional("speed", "availableFrom", "initialProduct")
            .newer("efficiency", "unitTime", "rate", "products", "setup", "group")
            .holding(Kind.NUMBER, "speed")
            .holding(Kind.SHARE, "efficiency")
            .holding(Kind.DURATION, "unitTime", "setup")
            .holding(Kind.RATE, "rate")
            .holding(Kind.NAMES, "products")
            .holding(Kind.INSTANT, "availableFrom");
    static final Columns PRODUCTS = Columns.of("products", "id", "unitTime")
            .newer("rate", "machines", "setup", "resource")
            .excusing("unitTime")
            .holding(Kind.DURATION, "unitTime", "setup")
            .holding(Kind.RATE, "rate")
            .holding(Kind.NAMES, "machines")
            .with(Columns.Trait.HAS_DETAILS);
    static final Columns EFFICIENCIES = Columns.of("efficiencies", "machine", "product", "efficiency")
            .holding(Kind.SHARE, "efficiency")
            .orMatrix("product", "machine", "machines", "efficiency");
    static final Columns DURATIONS = Columns.of("durations", "job", "machine", "duration")
            .newer("product", "unitTime", "rate")
            .excusing("job", "product")
            .excusing("duration", "unitTime", "rate")
            .holding(Kind.DURATION, "duration", "unitTime")
            .holding(Kind.RATE, "rate")
            .orMatrix("job", "machine", "machines", "duration");
    static final Columns RATES = Columns.of("rates", "product", "machine", "rate")
            .optional("unitTime")
            .excusing("rate", "unitTime")
            .holding(Kind.RATE, "rate")
            .holding(Kind.DURATION, "unitTime")
            .orMatrix("product", "machine", "machines", "rate")
            .with(Columns.Trait.NEWER);
    static final Columns SETUPS = Columns.of("setups", "to", "duration")
            .optional("from", "machine")
            .newer("attribute")
            .excusing("to", "attribute")
            .holding(Kind.DURATION, "duration")
            .orMatrix("from", "to", "", "duration")
            .with(Columns.Trait.ADDS_UP);
    static final Columns SHIFTS = Columns.of("shifts", "days", "from", "to")
            .optional("machine")
            .newer("breakFrom", "breakTo", "breakTime", "resource")
            .holding(Kind.WEEKDAYS, "days")
            .holding(Kind.CLOCK, "from", "to", "breakFrom", "breakTo")
            .holding(Kind.DURATION, "breakTime")
            .with(Columns.Trait.ADDS_UP, Columns.Trait.HAS_DETAILS);
    static final Columns BREAKS = Columns.of("breaks", "from", "to")
            .optional("days", "machine", "duration")
            .excusing("to", "duration")
            .holding(Kind.WEEKDAYS, "days")
            .holding(Kind.CLOCK, "from", "to")
            .holding(Kind.DURATION, "duration")
            .with(Columns.Trait.NEWER, Columns.Trait.ADDS_UP);
    static final Columns DOWNTIME = Columns.of("downtime", "from", "to")
            .optional("machine")
            .newer("duration", "resource")
            .excusing("to")
            .holding(Kind.INSTANT, "from", "to")
            .holding(Kind.DURATION, "duration")
            .with(Columns.Trait.ADDS_UP);

    public static final Schema SCHEMA = new Schema(
            ParallelProblem.TYPE,
            Columns.settings("start", "timeZone", "objective", "setupBeforeRelease")
                    .newer("combineSetups", "priorityOrder", "closedStatus", "openStatus", "ownShifts", "productTimes")
                    .holding(Kind.INSTANT, "start")
                    .holding(Kind.TERMS, "objective")
                    .holding(Kind.FLAG, "setupBeforeRelease"),
            List.of(
                    JOBS,
                    MACHINES,
                    PRODUCTS,
                    EFFICIENCIES,
                    DURATIONS,
                    RATES,
                    CouplingRows.ROUTES,
                    CouplingRows.PRECEDENCES,
                    SETUPS,
                    CouplingRows.RESOURCES,
                    CouplingRows.NEEDS,
                    SHIFTS,
                    BREAKS,
                    DOWNTIME));

    private final Tables tables;
    private final ParallelProblem.Builder problem;
    private final Timeline timeline;

    /** For each attribute of setups, its name in the model; empty for the product. */
    private final Map<String, Optional<String>> attributes = new HashMap<>();

    private ParallelTables(Tables tables) {
        this.tables = tables;
        problem = begin(tables, null);
        timeline = problem.timeline();
    }

    public static ParallelProblem read(Tables tables) {
        return new ParallelTables(tables).read();
    }

    private ParallelProblem read() {
        List<Row> machines = tables.requiredRows(MACHINES);
        machines.forEach(this::addMachine);
        JobRows jobs = new JobRows(tables, timeline);
        jobs.open().forEach(problem::add);
        tables.rows(PRODUCTS).forEach(this::addProduct);
        tables.rows(EFFICIENCIES)
                .forEach(row -> problem.add(
                        new Efficiency(row.name("machine"), row.name("product"), amount(row, "efficiency"))));
        tables.rows(DURATIONS).forEach(row -> addTime(row, jobs));
        tables.rows(RATES).forEach(row -> addTime(row, jobs));
        tables.rows(SETUPS).forEach(this::addSetup);
        new CalendarRows(tables, problem).read();
        new CouplingRows(tables, problem, jobs).read();
        new PlausibilityChecks(tables, timeline).check();
        return tables.finish(problem.reading(tables.reading())::build);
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
                .setupBeforeRelease(settings.flag("setupBeforeRelease", true))
                .combineSetups(Objects.requireNonNullElse(
                        settings.choice(
                                "combineSetups",
                                List.of(Setup.Combination.values()),
                                way -> way.name().toLowerCase(Locale.ROOT)),
                        Setup.Combination.LONGEST));
    }

    /** The time for one piece, from a row's unitTime or else its rate; null if it has neither, or a rate of 0. */
    static @Nullable BigDecimal unitTime(Row row) {
        BigDecimal time = row.number("unitTime");
        BigDecimal rate = row.number("rate");
        if (rate != null && rate.signum() < 0) {
            row.fault("rate", rate.toPlainString() + " is negative. Give the pieces that are made in a unit of time.");
        }
        return time != null || rate == null || rate.signum() <= 0
                ? time
                : BigDecimal.ONE.divide(rate, MathContext.DECIMAL128);
    }

    /**
     * Converts a duration to ticks, rounding away from zero so that a small negative one is still refused as negative.
     */
    static long ticks(BigDecimal units, Timeline timeline) {
        return units.signum() < 0 ? -timeline.duration(units.negate()) : timeline.duration(units);
    }

    private void addMachine(Row row) {
        problem.add(new Machine(
                row.name("id"),
                row.number("speed", BigDecimal.ONE),
                Objects.requireNonNullElse(Times.instant(row, "availableFrom", timeline), 0L),
                row.text("initialProduct"),
                row.number("efficiency", BigDecimal.ONE),
                unitTime(row),
                new LinkedHashSet<>(row.names("products")),
                row.text("group")));
        if (row.has("setup")) {
            add(new Setup(row.name("id"), Setup.ANY, Setup.ANY, ticks(amount(row, "setup"), timeline)), row);
        }
    }

    private void addProduct(Row row) {
        problem.add(new Product(
                row.name("id"),
                unitTime(row),
                new LinkedHashSet<>(row.names("machines")),
                row.details(),
                row.text("resource")));
        if (row.has("setup")) {
            add(new Setup(null, Setup.ANY, row.name("id"), ticks(amount(row, "setup"), timeline)), row);
        }
    }

    /**
     * Adds a row of durations or of rates. A rate of 0 is skipped, which means that the machine cannot make the
     * product.
     */
    private void addTime(Row row, JobRows jobs) {
        BigDecimal whole = row.number("duration");
        BigDecimal each = unitTime(row);
        if ((whole == null && each == null) || jobs.isLeftOut(row.name("job"))) {
            return;
        }
        if (row.has("job")) {
            BigDecimal time = whole != null ? whole : JobRows.wholeTime(row, jobs.quantityOf(row.name("job")));
            problem.add(new JobDuration(
                    row.name("job"), row.name("machine"), Objects.requireNonNullElse(time, BigDecimal.ONE)));
            tables.became(DURATIONS.table(), row);
        } else {
            boolean perPiece = whole == null
                    || "perPiece".equalsIgnoreCase(tables.settings().text("productTimes"));
            BigDecimal time = whole == null ? Objects.requireNonNull(each) : whole;
            problem.add(new ProductTime(row.name("product"), row.name("machine"), time, perPiece));
            tables.became("productTimes", row);
        }
    }

    /** Adds a setup. A row with an attribute but neither from nor to applies to any change of that attribute. */
    private void addSetup(Row row) {
        Optional<String> attribute = Optional.ofNullable(row.text("attribute"))
                .flatMap(name -> attributes.computeIfAbsent(name, this::attribute));
        String from = row.has("from") || row.has("to") ? row.text("from") : Setup.ANY;
        String to = row.has("to") ? row.name("to") : Setup.ANY;
        long ticks = Objects.requireNonNullElse(row.parsed("duration", this::setupTicks), 0L);
        add(new Setup(row.text("machine"), from, to, ticks, attribute.orElse(null)), row);
    }

    /** A word such as "mold" means the resource, unless it is a column of the planner's own. */
    private Optional<String> attribute(String name) {
        if (Vocabulary.match(Vocabulary.words(name), JOBS.table(), "product") == Vocabulary.Match.EXACT) {
            return Optional.empty();
        }
        List<Row> rows = Stream.of(JOBS, PRODUCTS)
                .flatMap(table -> tables.rowsRead(table).stream())
                .toList();
        boolean isResource = Vocabulary.names(name, JOBS.table(), "resource")
                && rows.stream().anyMatch(row -> row.has("resource"))
                && rows.stream().noneMatch(row -> row.details().containsKey(name));
        return Optional.of(isResource ? Setup.BY_RESOURCE : name);
    }

    private long setupTicks(String text) {
        if (text.equalsIgnoreCase("forbidden")) {
            tables.markNewer();
            return Setup.FORBIDDEN;
        }
        if (text.chars().noneMatch(Character::isDigit)) {
            throw new Unreadable(
                    "is not a number. Write it as 1250.5, or write forbidden if no plan may make this change.");
        }
        return ticks(Row.parseNumber(text), timeline);
    }

    private void add(Setup setup, Row row) {
        problem.add(setup);
        tables.became(SETUPS.table(), row);
    }

    /** A required number. One that is missing or unreadable is a fault already, and 1 stands in for it. */
    private static BigDecimal amount(Row row, String column) {
        return row.number(column, BigDecimal.ONE);
    }
}
