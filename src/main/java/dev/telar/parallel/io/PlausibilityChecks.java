package dev.telar.parallel.io;

import dev.telar.model.Names;
import dev.telar.model.Timeline;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.NumberText;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Flags;
import dev.telar.table.ReadingLog;
import dev.telar.table.Row;
import dev.telar.table.SheetSetting;
import dev.telar.table.Tables;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Warns about figures that are valid but probably misread, such as a time in the wrong unit. Each check warns only of
 * the first row that fails it.
 */
final class PlausibilityChecks {

    /** An efficiency of this or more is probably a percentage. */
    private static final double MAX_FACTOR = 10;

    /** A speed may be a line's number of operators, but from this value on it is probably a rate. */
    private static final double MAX_SPEED = 100;

    private static final double MAX_WEIGHT = 100;

    /** If all durations are below this many minutes, they are probably meant as hours. */
    private static final double FEW_MINUTES = 48;

    /** If all setup times are below this many minutes, they are probably meant as hours. */
    private static final double FEW_SETUP_MINUTES = 4;

    private final Tables tables;
    private final Timeline timeline;
    private final ReadingLog log;

    PlausibilityChecks(Tables tables, Timeline timeline) {
        this.tables = tables;
        this.timeline = timeline;
        log = tables.faults().log();
    }

    void check() {
        speed();
        efficiency();
        weight();
        bareUnits();
        timesByProduct();
        ratesOnBoth();
        counts();
        ownKeys();
    }

    private void speed() {
        Row row = firstFrom(ParallelTables.MACHINES, "speed", MAX_SPEED);
        if (row != null && !log.isMapped("machines", "speed")) {
            String advice = log.header("machines", "speed")
                    .filter(header -> log.isOfSheets())
                    .map(header -> "If it is pieces an hour, add " + Flags.map("machines.rate", header) + " "
                            + SheetSetting.RATE_UNIT.flag("hours") + "; if it is right, "
                            + Flags.map("machines.speed", header) + ".")
                    .orElse("If it is pieces in a unit of time, name it rate.");
            String reading = row.name("speed") + " was read as " + row.name("speed") + " times as fast as the standard";
            warn(row, "speed", "a speed of " + reading + ". " + advice);
        }
    }

    private void efficiency() {
        Row row = firstFrom(ParallelTables.MACHINES, "efficiency", MAX_FACTOR);
        if (row != null && !tables.settings().has(SheetSetting.EFFICIENCY_SCALE.key())) {
            String reading = "the efficiency of " + Names.quote(row.name("id")) + " is " + row.name("efficiency");
            warn(row, "efficiency", reading + ", where 1 means 100%. Write 80% as 0.8.");
        }
    }

    private void weight() {
        String header = log.header("jobs", "weight").orElse(null);
        boolean unconfirmed = log.isOfSheets()
                && !log.isMapped("jobs", "weight")
                && !tables.settings().has("formatVersion");
        Row row = unconfirmed ? firstFrom(ParallelTables.JOBS, "weight", MAX_WEIGHT) : null;
        if (header != null && row != null) {
            String text = Names.quote(header) + " was read as how much an order matters, like a priority, and "
                    + row.name("weight") + " looks more like kilos. If it is a mass, add "
                    + log.mapFlag("jobs", "weight", "") + "; if not, " + log.mapFlag("jobs", "weight", header) + ".";
            warn(row, "weight", text);
        }
    }

    /** Warns where a number without a unit was read in minutes, but is a rate, a cycle time or implausibly short. */
    private void bareUnits() {
        for (Columns columns : ParallelTables.SCHEMA.tables()) {
            String table = columns.table();
            String header = log.header(table, "unitTime").orElse("");
            if (log.isUnitAssumed(table, "rate")) {
                warnOfUnit(columns, "rate", "pieces a minute", "(pcs/h)", SheetSetting.RATE_UNIT.key(), "hours");
            }
            if (log.isUnitAssumed(table, "unitTime")
                    && (Vocabulary.hints(Vocabulary.words(header), "unitTime") || columns.matrix() != null)) {
                warnOfUnit(columns, "unitTime", "minutes", "(s)", "timeUnit", "seconds");
            }
            double few = table.equals("setups") ? FEW_SETUP_MINUTES : FEW_MINUTES;
            if (isInDoubt(table, "duration")
                    && !table.equals("breaks")
                    && firstFrom(columns, "duration", few) == null) {
                warnOfUnit(columns, "duration", "minutes", "(h)", "timeUnit", "hours");
            }
            if (isInDoubt(table, "wait") && firstFrom(columns, "wait", FEW_SETUP_MINUTES) == null) {
                warnOfUnit(columns, "wait", "minutes", "(h)", "timeUnit", "hours");
            }
            if (isInDoubt(table, "setup") && firstFrom(columns, "setup", FEW_SETUP_MINUTES) == null) {
                warnOfUnit(columns, "setup", "minutes", "(h)", "timeUnit", "hours");
            }
        }
    }

    /**
     * Whether a column's unit is doubtful. It is not if the header is Telar's own name, whose author knows the default
     * unit.
     */
    private boolean isInDoubt(String table, String column) {
        return timeline.isDated()
                && log.isUnitAssumed(table, column)
                && log.header(table, column).filter(column::equals).isEmpty()
                && first(ParallelTables.JOBS, row -> row.has("due")) != null;
    }

    /** Warns that a column was read in minutes, and offers the likeliest other unit as a header and as a setting. */
    private void warnOfUnit(Columns columns, String column, String taken, String header, String setting, String unit) {
        Row row = firstFrom(columns, column, Double.MIN_VALUE);
        if (row != null) {
            String advice =
                    "If so, add " + Flags.set(setting, "minutes") + "; if not, write the unit in its header, as in "
                            + header + ", or add " + Flags.set(setting, unit) + ".";
            warn(
                    row,
                    column,
                    column + " has no unit, so " + row.name(column) + " was read as " + taken + ". " + advice);
        }
    }

    private void timesByProduct() {
        String told = tables.settings().choice("productTimes", List.of("perOrder", "perPiece"), Function.identity());
        Row row = first(ParallelTables.DURATIONS, each -> !each.has("job") && each.has("duration"));
        // Under Telar's own name for it, a step's duration is known to be that of the whole order.
        if (row == null
                && (told != null
                        || log.header("routes", "duration")
                                .filter(header -> !header.equals("duration"))
                                .isPresent())) {
            row = first(CouplingRows.ROUTES, CouplingRows::hasProductTimeAlone);
        }
        if (row == null) {
            return;
        }
        String meaning =
                "a duration by product and machine is for " + ("perPiece".equals(told) ? "one piece" : "a whole order");
        Conventions.bySetting(
                tables.faults(), "productTimes", Objects.requireNonNullElse(told, "perOrder"), told != null, meaning);
        if (told == null && first(ParallelTables.JOBS, job -> job.has("quantity")) != null) {
            String text = "this time was read as that of a whole order, whatever its quantity. If so, add "
                    + Flags.set("productTimes", "perOrder") + "; if it is for one piece, "
                    + Flags.set("productTimes", "perPiece") + ".";
            warn(row, "duration", text);
        }
    }

    /**
     * Warns if the machines' rates are never used, because every product has a rate of its own, which takes precedence.
     */
    private void ratesOnBoth() {
        Predicate<Row> isTimed = row -> row.has("rate") || row.has("unitTime");
        List<Row> products = tables.rowsRead(ParallelTables.PRODUCTS);
        Row machine = first(ParallelTables.MACHINES, isTimed);
        if (machine != null && !products.isEmpty() && products.stream().allMatch(isTimed)) {
            String advice = "For a rate that depends on both, use a table named rates.";
            warn(machine, "id", "products and machines both have rates, and those of the products count. " + advice);
        }
    }

    /** Warns if rates and quantities count different things, such as cases and bottles. Telar does not convert them. */
    private void counts() {
        Optional<String> ordered = log.header("jobs", "quantity").flatMap(PlausibilityChecks::countedIn);
        for (Columns columns : ParallelTables.SCHEMA.tables()) {
            for (String column : List.of("rate", "unitTime")) {
                Optional<String> header = log.header(columns.table(), column);
                Optional<String> made = header.flatMap(PlausibilityChecks::countedIn);
                boolean differ = made.isPresent()
                        && (ordered.isPresent()
                                ? !made.equals(ordered) && !made.get().equals("pieces")
                                : made.get().equals("cycles"));
                Row row = differ ? first(columns, each -> each.has(column)) : null;
                if (row != null) {
                    String text = Names.quote(header.orElseThrow()) + " counts " + made.orElseThrow()
                            + " and the quantities count " + ordered.orElse("pieces")
                            + ", which were taken as the same. If they are not, give both in one measure.";
                    warn(row, column, text);
                }
            }
        }
    }

    private static Optional<String> countedIn(String header) {
        // "Cycle time" does not say that cycles are counted, as "s/cycle" does.
        return Vocabulary.words(header).stream()
                .filter(word -> !Vocabulary.hints(List.of(word), "unitTime") || header.contains("/" + word))
                .flatMap(word -> Vocabulary.count(word).stream())
                .reduce((first, last) -> last);
    }

    /** Warns of an unused JSON key that is a synonym of one of Telar's columns. */
    private void ownKeys() {
        Set<String> seen = new HashSet<>();
        tables.rowsRead(ParallelTables.SETUPS).forEach(row -> seen.add(row.name("attribute")));
        for (Columns columns :
                log.isOfSheets() ? List.<Columns>of() : List.of(ParallelTables.JOBS, ParallelTables.PRODUCTS)) {
            for (Row row : tables.rowsRead(columns)) {
                for (String key :
                        row.details().keySet().stream().filter(seen::add).toList()) {
                    log.unused(tables.place(), key, true);
                    columns.all().stream()
                            .filter(column -> row.isLoose(key)
                                    && !row.has(column)
                                    && Vocabulary.names(key, columns.table(), column))
                            .findFirst()
                            .ifPresent(column -> warn(
                                    row,
                                    column,
                                    Names.quote(key) + " was not used. If it is the " + column
                                            + ", give it that name and form; if not, move it into details."));
                }
            }
        }
    }

    private @Nullable Row first(Columns columns, Predicate<Row> test) {
        return tables.rowsRead(columns).stream().filter(test).findFirst().orElse(null);
    }

    /**
     * The first row whose number is at least {@code least}, or null. Cells that are not numbers are reported elsewhere.
     */
    private @Nullable Row firstFrom(Columns columns, String column, double least) {
        return first(
                columns,
                row -> row.cell(column) instanceof Cell.Scalar cell
                        && NumberText.number(cell.text(), true)
                                .filter(number -> number.doubleValue() >= least)
                                .isPresent());
    }

    private void warn(Row row, String column, String text) {
        Cell cell = row.cell(column);
        tables.faults().warn((cell == null ? row.place() : cell.place()) + ": " + text);
    }
}
