package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes each machine's {@link Calendar} from the shifts, extra shifts, breaks and downtime that apply to it. */
final class Calendars {

    private static final int DAY = 86_400;
    private static final Shift ALWAYS =
            new Shift(null, EnumSet.allOf(DayOfWeek.class), LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);

    /** Seconds from the midnight before a shift begins. */
    private record Hours(int from, int to) {

        static Hours of(LocalTime from, LocalTime to) {
            return new Hours(from.toSecondOfDay(), to.toSecondOfDay() + (to.isAfter(from) ? 0 : DAY));
        }

        /** What is left before and after a pause that comes so many days later. */
        Stream<Hours> without(Hours pause, int days) {
            return Stream.of(
                            new Hours(from, Math.min(to, pause.from + days * DAY)),
                            new Hours(Math.max(from, pause.to + days * DAY), to))
                    .filter(part -> part.from < part.to);
        }
    }

    /** One table's rows without their machine, so that equal rows of different machines make one calendar. */
    private record Rows<T>(Map<Optional<String>, List<T>> byMachine) {

        static <T> Rows<T> of(List<T> rows, Function<T, @Nullable String> machine, UnaryOperator<T> withoutMachine) {
            return new Rows<>(rows.stream()
                    .collect(Collectors.groupingBy(
                            row -> Optional.ofNullable(machine.apply(row)),
                            Collectors.mapping(withoutMachine, Collectors.toList()))));
        }

        List<T> own(Machine machine) {
            return byMachine.getOrDefault(Optional.of(machine.id()), List.of());
        }

        List<T> general() {
            return byMachine.getOrDefault(Optional.<String>empty(), List.of());
        }

        List<T> generalAndOwn(Machine machine) {
            return Stream.concat(general().stream(), own(machine).stream()).toList();
        }
    }

    private final Timeline timeline;
    private final Rows<Shift> shifts;
    private final Rows<ExtraShift> extraShifts;
    private final Rows<Break> breaks;
    private final Rows<Downtime> downtime;

    private Calendars(ParallelProblem problem) {
        timeline = problem.timeline();
        shifts = Rows.of(problem.shifts(), Shift::machine, row -> new Shift(null, row.days(), row.from(), row.to()));
        extraShifts = Rows.of(
                problem.extraShifts(),
                ExtraShift::machine,
                row -> new ExtraShift(null, row.date(), row.from(), row.to()));
        breaks = Rows.of(problem.breaks(), Break::machine, row -> new Break(null, row.days(), row.from(), row.to()));
        downtime = Rows.of(problem.downtime(), Downtime::machine, row -> new Downtime(null, row.from(), row.to()));
    }

    /** By machine. Machines with the same rows share one calendar. */
    static List<Calendar> of(ParallelProblem problem) {
        Calendars tables = new Calendars(problem);
        Map<List<?>, Calendar> shared = new HashMap<>();
        return problem.machines().stream()
                .map(machine -> shared.computeIfAbsent(tables.key(machine), key -> tables.calendar(machine)))
                .toList();
    }

    /** For each of these resources. The plant's shifts, breaks and downtime do not apply to them. */
    static List<Calendar> ofResources(ParallelProblem problem, List<String> ids) {
        Map<String, List<Shift>> weekly = byResource(problem.resourceShifts());
        Map<String, List<ExtraShift>> extra = byResource(problem.resourceExtraShifts());
        Map<String, List<Downtime>> stops = byResource(problem.resourceDowntime());
        Map<List<?>, Calendar> shared = new HashMap<>();
        return ids.stream()
                .map(id -> {
                    List<Shift> ownShifts = weekly.getOrDefault(id, List.of());
                    List<ExtraShift> ownExtra = extra.getOrDefault(id, List.of());
                    List<Downtime> ownStops = stops.getOrDefault(id, List.of());
                    return shared.computeIfAbsent(
                            List.of(ownShifts, ownExtra, ownStops),
                            key -> calendar(problem.timeline(), ownShifts, ownExtra, List.of(), ownStops));
                })
                .toList();
    }

    private static <T> Map<String, List<T>> byResource(List<OfResource<T>> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        OfResource::resource, Collectors.mapping(OfResource::row, Collectors.toList())));
    }

    private List<?> key(Machine machine) {
        return List.of(weeklyShifts(machine), extraShifts.own(machine), breaks.own(machine), downtime.own(machine));
    }

    private List<Shift> weeklyShifts(Machine machine) {
        return shifts.own(machine).isEmpty() ? shifts.general() : shifts.own(machine);
    }

    private Calendar calendar(Machine machine) {
        return calendar(
                timeline,
                weeklyShifts(machine),
                extraShifts.generalAndOwn(machine),
                breaks.generalAndOwn(machine),
                downtime.generalAndOwn(machine));
    }

    private static Calendar calendar(
            Timeline timeline, List<Shift> given, List<ExtraShift> onDates, List<Break> pauses, List<Downtime> stops) {
        List<Shift> weekly = given;
        if (!pauses.isEmpty()) {
            weekly = withoutBreaks(weekly.isEmpty() ? List.of(ALWAYS) : weekly, pauses);
        }
        List<Calendar.Span> extra = new ArrayList<>();
        for (ExtraShift shift : timeline.isDated() ? onDates : List.<ExtraShift>of()) {
            LocalDateTime midnight = shift.date().atStartOfDay();
            worked(Hours.of(shift.from(), shift.to()), shift.date().getDayOfWeek(), pauses)
                    .forEach(part -> extra.add(new Calendar.Span(
                            timeline.instant(midnight.plusSeconds(part.from())),
                            timeline.instant(midnight.plusSeconds(part.to())))));
        }
        return new Calendar(
                timeline,
                weekly,
                extra,
                stops.stream()
                        .map(stop -> new Calendar.Span(stop.from(), stop.to()))
                        .toList());
    }

    /** Each stretch between breaks becomes a shift of its own. */
    private static List<Shift> withoutBreaks(List<Shift> weekly, List<Break> pauses) {
        Map<List<LocalTime>, Set<DayOfWeek>> daysByHours = new LinkedHashMap<>();
        for (Shift shift : weekly) {
            for (DayOfWeek day : shift.days()) {
                for (Hours part : worked(Hours.of(shift.from(), shift.to()), day, pauses)) {
                    daysByHours
                            .computeIfAbsent(
                                    List.of(clock(part.from()), clock(part.to())),
                                    hours -> EnumSet.noneOf(DayOfWeek.class))
                            .add(day.plus(part.from() / DAY));
                }
            }
        }
        return daysByHours.entrySet().stream()
                .map(each -> new Shift(
                        null,
                        each.getValue(),
                        each.getKey().get(0),
                        each.getKey().get(1)))
                .toList();
    }

    /** A shift may run past midnight, and so may a break, so the break is tried a day earlier and a day later too. */
    private static List<Hours> worked(Hours shift, DayOfWeek begins, List<Break> pauses) {
        List<Hours> parts = List.of(shift);
        for (Break pause : pauses) {
            for (int days : pause.days().contains(begins) ? List.of(-1, 0, 1) : List.<Integer>of()) {
                parts = parts.stream()
                        .flatMap(part -> part.without(Hours.of(pause.from(), pause.to()), days))
                        .toList();
            }
        }
        return parts;
    }

    private static LocalTime clock(int seconds) {
        return LocalTime.ofSecondOfDay(seconds % DAY);
    }
}
