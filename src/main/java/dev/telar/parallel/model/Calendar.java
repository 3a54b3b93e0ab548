package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** When one machine works: in its weekly and extra shifts, or always if it has no weekly ones, less its downtime. */
public final class Calendar {

    /** The end of a span that never ends. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    private static final long DAY = 86_400;
    private static final long WEEK = 7 * DAY;

    /** The ticks from {@code from} up to {@code to}. */
    public record Span(long from, long to) {}

    private final Timeline timeline;
    private final List<Shift> shifts;
    /** The end of each extra shift, and of each stop, by its start. Within a map, spans neither overlap nor touch. */
    private final NavigableMap<Long, Long> extraShifts;

    private final NavigableMap<Long, Long> stops;

    /** The calendars of resources that must be open too. */
    private final List<Calendar> others;

    Calendar(Timeline timeline, List<Shift> shifts, List<Span> extraShifts, List<Span> stops) {
        this.timeline = timeline;
        this.shifts = shifts;
        this.extraShifts = merged(extraShifts);
        this.stops = merged(stops);
        this.others = List.of();
    }

    private Calendar(Calendar first, List<Calendar> others) {
        timeline = first.timeline;
        shifts = first.shifts;
        extraShifts = first.extraShifts;
        stops = first.stops;
        this.others = others;
    }

    /** The time in which a machine and some resources are all open. */
    static Calendar allOpen(List<Calendar> calendars) {
        return new Calendar(calendars.get(0), calendars.subList(1, calendars.size()));
    }

    private static NavigableMap<Long, Long> merged(List<Span> spans) {
        TreeMap<Long, Long> ends = new TreeMap<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingLong(Span::from)).toList()) {
            Map.Entry<Long, Long> last = ends.lastEntry();
            if (last != null && span.from() <= last.getValue()) {
                ends.put(last.getKey(), Math.max(last.getValue(), span.to()));
            } else if (span.from() < span.to()) {
                ends.put(span.from(), span.to());
            }
        }
        return ends;
    }

    public boolean isAlwaysOpen() {
        return shifts.isEmpty() && stops.isEmpty() && others.isEmpty();
    }

    public boolean hasShifts() {
        return !shifts.isEmpty() || others.stream().anyMatch(Calendar::hasShifts);
    }

    /** The first stretch of working time at or after a tick. The next stretch may begin where this one ends. */
    public Span nextOpen(long tick) {
        return others.isEmpty() ? nextOwnOpen(tick) : nextCommon(tick, NEVER, Calendar::nextOwnOpen);
    }

    /** The first span that this calendar and the others all have, or else an empty one at or after the limit. */
    private Span nextCommon(long tick, long limit, BiFunction<Calendar, Long, Span> next) {
        long from = tick;
        while (from < limit) {
            Span own = next.apply(this, from);
            long to = own.to();
            from = own.from();
            for (Calendar other : others) {
                Span span = next.apply(other, from);
                from = span.from();
                to = Math.min(to, span.to());
            }
            if (from < to) {
                return new Span(from, to);
            }
        }
        return new Span(from, from);
    }

    private Span nextOwnOpen(long tick) {
        long from = tick;
        while (true) {
            Span shift = nextShift(from);
            Map.Entry<Long, Long> stop = stops.floorEntry(shift.from());
            if (stop == null || stop.getValue() <= shift.from()) {
                Long nextStop = stops.higherKey(shift.from());
                return new Span(shift.from(), nextStop == null ? shift.to() : Math.min(shift.to(), nextStop));
            }
            from = stop.getValue();
        }
    }

    /** The working time between two ticks. */
    public long worked(long from, long to) {
        long total = 0;
        for (long tick = from; tick < to; ) {
            Span open = nextOpen(tick);
            total += Math.max(0, Math.min(to, open.to()) - open.from());
            tick = open.to();
            long weeks = equalWeeks(tick, to);
            if (weeks > 1) {
                total += weeks * worked(tick, tick + WEEK);
                tick += weeks * WEEK;
            }
        }
        return total;
    }

    /** When work begun at a tick is done. Work that ends with a shift ends then, not at the next opening. */
    public long finish(long from, long work) {
        long tick = from;
        for (long left = work; left > 0; ) {
            Span open = nextOpen(tick);
            long done = Math.min(left, open.to() - open.from());
            left -= done;
            tick = open.from() + done;
        }
        return tick;
    }

    /** The latest tick from which this work is done by {@code end}, but no earlier than {@code earliest}. */
    public long latestStart(long earliest, long end, long work) {
        if (work == 0) {
            return end;
        }
        long spare = worked(earliest, end) - work;
        return spare < 0
                ? Math.min(earliest, end)
                : nextOpen(finish(earliest, spare)).from();
    }

    /** Wall-clock ticks for each working tick over a week of shifts, extra shifts and downtime aside. */
    public double stretch() {
        return (double) WEEK / Math.max(1, openInFirstWeek());
    }

    /** The working ticks in the first week's shifts. It is 0 if a machine's shifts and a resource's never meet. */
    long openInFirstWeek() {
        long open = 0;
        for (long tick = 0; tick < WEEK; ) {
            Span shift = nextCommon(tick, WEEK, Calendar::nextWeeklyShift);
            open += Math.max(0, Math.min(WEEK, shift.to()) - shift.from());
            tick = shift.to();
        }
        return open;
    }

    /** No less than the wall-clock time that this much work takes, downtime aside. */
    double mostTimeFor(double work) {
        // The margin covers a part week at each end and the hours that clock changes take from shifts.
        return hasShifts() ? 1.05 * work * stretch() + 2 * WEEK : work;
    }

    long lastStopEnd() {
        return others.stream()
                .map(Calendar::lastStopEnd)
                .reduce(stops.isEmpty() ? 0 : stops.lastEntry().getValue(), Math::max);
    }

    /**
     * The whole weeks from the end of a stretch of work in which no stop, extra shift or clock change sets one apart.
     */
    private long equalWeeks(long from, long to) {
        if (to - from < 2 * WEEK || shifts.isEmpty() || !others.isEmpty()) {
            return 0;
        }
        // A clock change alters the shifts that run across it, which last a day at most.
        long change = timeline.zone()
                .map(zone -> zone.getRules()
                        .nextTransition(timeline.dateTime(from - 2 * DAY).toInstant()))
                .map(next -> timeline.instant(next.getInstant()) - 2 * DAY)
                .orElse(to);
        long stop = Objects.requireNonNullElse(stops.ceilingKey(from), to);
        long extra = nextExtraShift(from).from();
        return (Math.min(Math.min(to, extra), Math.min(change, stop)) - from) / WEEK;
    }

    private Span nextShift(long tick) {
        Span weekly = nextWeeklyShift(tick);
        Span extra = nextExtraShift(tick);
        return extra.from() < weekly.from() ? extra : weekly;
    }

    private Span nextExtraShift(long tick) {
        Map.Entry<Long, Long> begun = extraShifts.floorEntry(tick);
        Map.Entry<Long, Long> next = begun != null && begun.getValue() > tick ? begun : extraShifts.higherEntry(tick);
        return next == null ? new Span(NEVER, NEVER) : new Span(Math.max(tick, next.getKey()), next.getValue());
    }

    private Span nextWeeklyShift(long tick) {
        if (shifts.isEmpty()) {
            return new Span(tick, NEVER);
        }
        // A shift lasts a day at most, so one that is running began yesterday or today.
        LocalDate today = timeline.dateTime(tick).toLocalDate();
        Span first = null;
        for (LocalDate day = today.minusDays(1); first == null || !day.isAfter(today); day = day.plusDays(1)) {
            for (Shift shift : shifts) {
                if (shift.days().contains(day.getDayOfWeek())) {
                    LocalDate lastDay = shift.to().isAfter(shift.from()) ? day : day.plusDays(1);
                    long from = Math.max(tick, timeline.instant(day.atTime(shift.from())));
                    long to = timeline.instant(lastDay.atTime(shift.to()));
                    if (from < to && (first == null || from < first.from())) {
                        first = new Span(from, to);
                    }
                }
            }
        }
        return first;
    }

    /** The hours of the first week's shifts, less their breaks. Extra shifts and downtime do not count. */
    public double hoursPerWeek() {
        return shifts.isEmpty() ? WEEK / 3_600.0 : WEEK / stretch() / 3_600;
    }
}
