package dev.telar.parallel.io;

import dev.telar.model.Names;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Shift;
import dev.telar.report.Words;
import dev.telar.sheet.text.Conventions;
import dev.telar.table.Flags;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Warns about weekly shifts that are valid but probably not meant as they were read.
 *
 * @param shifts each with the row that it came from
 */
record ShiftChecks(Map<Shift, Row> shifts, Tables tables) {

    /** Only this many rows of a machine are compared with each other, since the comparison is quadratic. */
    private static final int MAX_COMPARED = 500;

    /** {@code ownShifts} is the setting of that name. */
    void check(@Nullable String ownShifts) {
        Map<Optional<String>, List<Shift>> byMachine = shifts.keySet().stream()
                .collect(Collectors.groupingBy(
                        shift -> Optional.ofNullable(shift.machine()), LinkedHashMap::new, Collectors.toList()));
        List<Shift> general = byMachine.getOrDefault(Optional.<String>empty(), List.of());
        if (!general.isEmpty() && byMachine.size() > 1) {
            String meaning =
                    "a machine's own shifts " + ("add".equals(ownShifts) ? "add to" : "replace") + " the general ones";
            String value = Objects.requireNonNullElse(ownShifts, "replace");
            Conventions.bySetting(tables.faults(), "ownShifts", value, ownShifts != null, meaning);
        }
        if (ownShifts == null && !general.isEmpty()) {
            byMachine.values().stream()
                    .filter(own -> own.get(0).machine() != null && looksExtra(own, general))
                    .findFirst()
                    .ifPresent(own -> warn(
                            own.get(0),
                            Names.quote(String.valueOf(own.get(0).machine())) + " works only "
                                    + Words.number(hours(own))
                                    + " hours a week, since its own shifts replace the general "
                                    + Words.number(hours(general)) + ". If they come on top, add "
                                    + Flags.set("ownShifts", "add") + "; if that is right, "
                                    + Flags.set("ownShifts", "replace") + "."));
        }
        byMachine.values().forEach(this::checkMidnight);
        byMachine.values().stream()
                .flatMap(rows -> rows.stream()
                        .limit(MAX_COMPARED)
                        .filter(inner -> rows.stream().limit(MAX_COMPARED).anyMatch(outer -> liesWithin(inner, outer))))
                .findFirst()
                .filter(inner -> !"add".equals(ownShifts))
                .ifPresent(inner -> warn(
                        inner,
                        "the shift from " + inner.from() + " to " + inner.to()
                                + " lies within another, so it adds nothing."
                                + " If it is a break, move it to a table named breaks."));
    }

    private void checkMidnight(List<Shift> rows) {
        boolean restIsShorter = rows.stream().anyMatch(shift -> !shift.from().equals(shift.to()));
        rows.stream()
                .filter(shift -> restIsShorter
                        && row(shift).name("from").matches("0?0:00(:00)?")
                        && row(shift).name("to").matches("0?0:00(:00)?"))
                .findFirst()
                .ifPresent(shift -> warn(
                        shift,
                        "00:00 to 00:00 was read as open all day. If so, write 24:00 for its end;"
                                + " if those days are closed, remove the row."));
    }

    /**
     * Whether a machine's own shifts look like overtime: they total under a quarter of the general hours, or they do
     * not overlap the general shifts and are no longer.
     */
    private static boolean looksExtra(List<Shift> own, List<Shift> general) {
        boolean apart = own.stream().allMatch(shift -> general.stream().noneMatch(other -> overlap(shift, other) > 0));
        return hours(own) < hours(general) / 4 || (apart && hours(own) <= hours(general));
    }

    private static boolean liesWithin(Shift inner, Shift outer) {
        return outer.days().containsAll(inner.days())
                && length(inner) < length(outer)
                && overlap(inner, outer) == length(inner);
    }

    /** The overlap of two shifts in seconds, on a day on which both begin. It is 0 or less if there is none. */
    private static int overlap(Shift one, Shift other) {
        CalendarRows.Hours first = CalendarRows.Hours.of(one.from(), one.to());
        CalendarRows.Hours second = CalendarRows.Hours.of(other.from(), other.to());
        return Collections.disjoint(one.days(), other.days())
                ? 0
                : Math.min(first.to(), second.to()) - Math.max(first.from(), second.from());
    }

    private static int length(Shift shift) {
        return CalendarRows.Hours.of(shift.from(), shift.to()).length();
    }

    private static double hours(List<Shift> week) {
        return week.stream()
                        .mapToDouble(shift -> (double) shift.days().size() * length(shift))
                        .sum()
                / Unit.HOURS.seconds();
    }

    private Row row(Shift shift) {
        return Objects.requireNonNull(shifts.get(shift));
    }

    private void warn(Shift shift, String text) {
        tables.faults().warn(row(shift).place() + ": " + text);
    }
}
