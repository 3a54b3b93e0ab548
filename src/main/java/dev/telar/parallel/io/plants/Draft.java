package dev.telar.parallel.io.plants;

import dev.telar.model.Unit;
import dev.telar.parallel.io.ParallelTables;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.table.Columns;
import dev.telar.table.Moment;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import dev.telar.table.format.JsonOutput;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A plant's document as it is drawn. Its plan starts on a Monday at six, and minimises tardiness plus setup time. */
final class Draft {

    static final int WORKING_DAYS = 5;

    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final int MAX_WEEKS = 52;

    final Map<String, Object> document;

    private final Random random;

    Draft(String name, long seed) {
        random = new Random(seed);
        Map<String, Object> objective = new LinkedHashMap<>();
        objective.put(Term.TARDINESS.key(), 1);
        objective.put(Term.SETUP_TIME.key(), 1);
        document = JsonOutput.problem(ParallelProblem.TYPE, name);
        document.put("formatVersion", Tables.NEWEST_VERSION);
        document.put("timeUnit", Unit.MINUTES.key());
        document.put("start", new Moment(MONDAY + "T06:00"));
        document.put("objective", objective);
    }

    /** Adds an empty table that has these of the schema's columns. */
    OutputTable table(String name, String... header) {
        Columns known = ParallelTables.SCHEMA.tables().stream()
                .filter(table -> table.table().equals(name))
                .findFirst()
                .orElseThrow();
        Columns columns = Columns.of(name, header);
        for (String column : header) {
            columns = columns.holding(known.kind(column), column);
        }
        OutputTable table = new OutputTable(columns);
        document.put(name, table);
        return table;
    }

    /** The working days over which so many days of work are due: a week at least and a year at most. */
    static int season(double daysOfWork) {
        return (int) Math.max(WORKING_DAYS, Math.min(MAX_WEEKS * WORKING_DAYS, Math.round(daysOfWork)));
    }

    /** The date of a working day, counted from 0. */
    static Moment day(int workingDay) {
        return new Moment(MONDAY.plusWeeks(workingDay / WORKING_DAYS)
                .plusDays(workingDay % WORKING_DAYS)
                .toString());
    }

    /** Blank for an order that can start at once. */
    static @Nullable Moment release(int workingDay) {
        return workingDay > 0 ? day(workingDay) : null;
    }

    static String id(String prefix, int index) {
        return String.format(Locale.ROOT, "%s%02d", prefix, index + 1);
    }

    /** An order's size against the mean, skewed to small orders. */
    double orderSize() {
        return 0.25 + 3 * random.nextDouble() * random.nextDouble();
    }

    /** One order in five matters more. */
    @Nullable
    Integer weight() {
        return oneIn(5) ? Integer.valueOf(3) : null;
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }
}
