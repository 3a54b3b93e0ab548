package dev.telar.parallel.io;

import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Break;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.ExtraShift;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Shift;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Faults;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads shifts, breaks and downtime. A row of shifts may also be overtime on one date, a break, or a closed day. */
final class CalendarRows {

    private static final int DAY = Unit.DAYS.seconds();
    private static final Set<DayOfWeek> EVERY_DAY = EnumSet.allOf(DayOfWeek.class);

    /** The longest break, in seconds. A longer row is a shift even if it is named "Dinner". */
    private static final int MAX_BREAK = 2 * Unit.HOURS.seconds();

    /** Seconds from the midnight before a shift begins. */
    record Hours(int from, int to) {

        static Hours of(LocalTime from, LocalTime to) {
            return new Hours(from.toSecondOfDay(), to.toSecondOfDay() + (to.isAfter(from) ? 0 : DAY));
        }

        int length() {
            return to - from;
        }
    }

    private final Tables tables;
    private final Faults faults;
    private final ParallelProblem.Builder problem;
    private final Timeline timeline;
    private final Map<Shift, Row> weekly = new LinkedHashMap<>();

    CalendarRows(Tables tables, ParallelProblem.Builder problem) {
        this.tables = tables;
        faults = tables.faults();
        this.problem = problem;
        timeline = problem.timeline();
    }

    void read() {
        tables.rows(ParallelTables.SHIFTS).forEach(this::readShift);
        String ownShifts = tables.settings().choice("ownShifts", List.of("replace", "add"), Function.identity());
        if ("add".equals(ownShifts)) {
            Map<Shift, Row> given = new LinkedHashMap<>(weekly);
            given.keySet().stream()
                    .map(Shift::machine)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(machine -> given.forEach((shift, row) -> {
                        if (shift.machine() == null) {
                            add(new Shift(machine, shift.days(), shift.from(), shift.to()), row);
                        }
                    }));
        }
        new ShiftChecks(weekly, tables).check(ownShifts);
        for (Row row : tables.rows(ParallelTables.BREAKS)) {
            LocalTime from = clock(row, "from");
            LocalTime to = row.has("to") ? clock(row, "to") : from.plusSeconds(seconds(row, "duration"));
            addBreak(row, Hours.of(from, to));
        }
        tables.rows(ParallelTables.DOWNTIME).forEach(this::readStop);
    }

    private void readShift(Row row) {
        Optional<LocalDate> date = date(row);
        if (row.name("from").equalsIgnoreCase(Times.CLOSED) && row.name("to").equalsIgnoreCase(Times.CLOSED)) {
            tables.markNewer();
            date.ifPresentOrElse(
                    day -> addStop(row, day, new Hours(0, DAY)),
                    () -> faults.log().leftOut("shifts", row.place(), row.name("days"), "closed"));
            return;
        }
        Hours hours = Hours.of(clock(row, "from"), clock(row, "to"));
        if (date.isPresent() && isNamed(row, name -> Vocabulary.namesTable(name, "downtime"))) {
            addStop(row, date.get(), hours);
        } else if (hours.length() <= MAX_BREAK && isNamed(row, CalendarRows::namesBreak)) {
            tables.markNewer();
            Conventions.log(faults, Reading.Basis.STATED, "a row of shifts that is named as a break is closed time");
            addBreak(row, hours);
        } else {
            for (Hours part : worked(row, hours)) {
                int later = part.from() / DAY;
                String machine = row.text("machine");
                if (date.isPresent()) {
                    add(new ExtraShift(machine, date.get().plusDays(later), clock(part.from()), clock(part.to())), row);
                } else {
                    Set<DayOfWeek> days =
                            days(row).stream().map(day -> day.plus(later)).collect(Collectors.toSet());
                    add(new Shift(machine, days, clock(part.from()), clock(part.to())), row);
                }
            }
        }
    }

    /** The parts of a shift before and after its break. A break that has only a length is put in the middle. */
    private List<Hours> worked(Row row, Hours shift) {
        int length = seconds(row, "breakTime");
        if (!row.has("breakFrom") && !row.has("breakTo") && length == 0) {
            return List.of(shift);
        }
        int from = shift.from() + (shift.length() - length) / 2;
        if (row.has("breakFrom")) {
            from = shift.from() + Math.floorMod(clock(row, "breakFrom").toSecondOfDay() - shift.from(), DAY);
        } else {
            Conventions.assumed(faults, "a break that has only a length is in the middle of its shift");
        }
        int to =
                from + (row.has("breakTo") ? Math.floorMod(clock(row, "breakTo").toSecondOfDay() - from, DAY) : length);
        if (row.has("breakFrom") != row.has("breakTo") && (length == 0 || row.has("breakTo"))) {
            row.fault(row.has("breakTo") ? "breakFrom" : "breakTo", "the break has only one end. Give both.");
        } else if (from < shift.from() || to < from || to > shift.to() || to - from == shift.length()) {
            row.fault(
                    row.has("breakFrom") ? "breakFrom" : "breakTime",
                    "the break does not fit in its shift. Check its times.");
            return List.of(shift);
        }
        return Stream.of(new Hours(shift.from(), from), new Hours(to, shift.to()))
                .filter(part -> part.length() > 0)
                .toList();
    }

    private void add(Shift shift, Row row) {
        if (row.has("resource")) {
            problem.add(row.name("resource"), shift);
            tables.became("resourceShifts", row);
        } else {
            problem.add(shift);
            tables.became("shifts", row);
            weekly.putIfAbsent(shift, row);
        }
    }

    private void add(ExtraShift shift, Row row) {
        if (row.has("resource")) {
            problem.add(row.name("resource"), shift);
            tables.became("resourceExtraShifts", row);
        } else {
            problem.add(shift);
            tables.became("extraShifts", row);
        }
    }

    private void addBreak(Row row, Hours hours) {
        date(row).ifPresentOrElse(day -> addStop(row, day, hours), () -> {
            if (row.has("resource")) {
                row.fault(
                        "resource",
                        "a break of a resource goes in its shift's row. Give that row breakFrom and breakTo.");
            }
            Set<DayOfWeek> days = row.has("days") ? days(row) : EVERY_DAY;
            problem.add(new Break(row.text("machine"), days, clock(hours.from()), clock(hours.to())));
            tables.became("breaks", row);
        });
    }

    /**
     * Reads a row of downtime. It ends at the value of {@code to}, which may be a time of day; or else after its
     * duration; or else at the end of the day on which it starts.
     */
    private void readStop(Row row) {
        long from = Objects.requireNonNullElse(Times.instant(row, "from", timeline), 0L);
        long to = from;
        if (timeline.isDated() && row.name("to").matches("\\d\\d?:\\d\\d(:\\d\\d)?")) {
            tables.markNewer();
            LocalDateTime start = timeline.dateTime(from).toLocalDateTime();
            Hours hours = Hours.of(start.toLocalTime(), clock(row, "to"));
            to = timeline.instant(start.plusSeconds(hours.length()));
        } else if (row.has("to")) {
            to = Objects.requireNonNullElse(Times.deadline(row, "to", timeline), 0L);
        } else if (row.has("duration")) {
            to = from + ParallelTables.ticks(row.number("duration", BigDecimal.ZERO), timeline);
            if (timeline.isDated() && isDay(row.name("from")) && (to - from) % DAY != 0) {
                row.fault(
                        "from",
                        Names.quote(row.name("from")) + " does not say when in the day the stop starts. Add the time.");
            }
        } else if (timeline.isDated() && isDay(row.name("from").replaceFirst("[T ]00:00(:00)?$", ""))) {
            to = timeline.instant(
                    timeline.dateTime(from).toLocalDate().plusDays(1).atStartOfDay());
        } else if (row.has("from") && (timeline.isDated() || !Times.isDate(row.name("from")))) {
            row.fault("to", "the value is missing. Say when the stop ends, or give only its date for a whole day.");
        }
        add(new Downtime(row.text("machine"), from, to), row);
    }

    private void addStop(Row row, LocalDate day, Hours hours) {
        LocalDateTime midnight = day.atStartOfDay();
        Conventions.assumed(faults, "a date among the shifts that has no hours, or is named as a stop, is closed time");
        long from = timeline.instant(midnight.plusSeconds(hours.from()));
        long to = timeline.instant(midnight.plusSeconds(hours.to()));
        add(new Downtime(row.text("machine"), from, to), row);
    }

    private void add(Downtime stop, Row row) {
        if (row.has("resource")) {
            problem.add(row.name("resource"), stop);
            tables.became("resourceDowntime", row);
        } else {
            problem.add(stop);
            tables.became("downtime", row);
        }
    }

    /** The date in the column of days, if the row is for one date and not for weekdays. */
    private Optional<LocalDate> date(Row row) {
        if (!Times.isDate(row.name("days"))) {
            return Optional.empty();
        }
        tables.markNewer();
        return Optional.ofNullable(Times.instant(row, "days", timeline))
                .map(tick -> timeline.dateTime(tick).toLocalDate());
    }

    private int seconds(Row row, String column) {
        double seconds = row.number(column, BigDecimal.ZERO).doubleValue()
                * timeline.unit().seconds();
        if (seconds < 0 || seconds >= DAY) {
            String given = row.name(column) + " " + timeline.unit().key();
            row.fault(column, given + " is no length of a break. Write one such as 30 min.");
            return 0;
        }
        return (int) Math.round(seconds);
    }

    private static boolean isDay(String text) {
        return text.matches("\\d{4}-\\d\\d-\\d\\d");
    }

    private static boolean isNamed(Row row, Predicate<String> test) {
        return row.details().values().stream()
                .anyMatch(name -> name.length() < Vocabulary.MAX_PHRASE && test.test(name));
    }

    /** Whether a name denotes a break, as "Lunch break" and "Pause 2" do and "Early, with lunch" does not. */
    private static boolean namesBreak(String name) {
        List<String> words = Vocabulary.words(name);
        return Vocabulary.means(name, "break")
                || (Vocabulary.anyMeans(words, "break")
                        && words.stream()
                                .allMatch(word -> Vocabulary.means(word, "break")
                                        || Vocabulary.means(word, "breakFiller")
                                        || word.matches("\\d+|\\p{L}")));
    }

    private static Set<DayOfWeek> days(Row row) {
        return Times.isDate(row.name("days"))
                ? EVERY_DAY
                : Objects.requireNonNullElse(row.parsed("days", Times::days), Set.of());
    }

    private static LocalTime clock(Row row, String column) {
        return Objects.requireNonNullElse(row.parsed(column, Times::clock), LocalTime.MIDNIGHT);
    }

    private static LocalTime clock(int seconds) {
        return LocalTime.ofSecondOfDay(seconds % DAY);
    }
}
