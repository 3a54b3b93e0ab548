package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Flaws;
import dev.telar.model.Timeline;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The rules that shifts, extra shifts, breaks and downtime must keep. */
final class CalendarRules {

    private final ParallelProblem problem;
    private final Flaws flaws;

    private CalendarRules(ParallelProblem problem, Flaws flaws) {
        this.problem = problem;
        this.flaws = flaws;
    }

    static void check(ParallelProblem problem, Flaws flaws) {
        CalendarRules rules = new CalendarRules(problem, flaws);
        rules.shifts();
        rules.extraShifts();
        rules.breaks();
        rules.downtime();
        rules.resourceHours();
    }

    private void shifts() {
        for (int row = 0; row < problem.shifts().size(); row++) {
            shift("shifts", row, problem.shifts().get(row));
        }
    }

    private void shift(String table, int row, Shift shift) {
        hours(table, row, shift.machine());
        if (shift.days().isEmpty()) {
            flaws.add(table, row, "days", "the shift has no days. Write them as Mon-Fri or Mon,Wed.");
        }
    }

    private void extraShifts() {
        for (int row = 0; row < problem.extraShifts().size(); row++) {
            hours("extraShifts", row, problem.extraShifts().get(row).machine());
        }
        if (!problem.extraShifts().isEmpty() && problem.shifts().isEmpty()) {
            flaws.add(
                    "extraShifts",
                    0,
                    "days",
                    "a shift on one date adds to the weekly ones, and there are none."
                            + " Add a row for the usual week, with days such as Mon-Fri.");
        }
    }

    private void breaks() {
        for (int row = 0; row < problem.breaks().size(); row++) {
            Break pause = problem.breaks().get(row);
            hours("breaks", row, pause.machine());
            if (pause.from().equals(pause.to())) {
                flaws.add(
                        "breaks",
                        row,
                        "to",
                        "the break ends when it starts, at " + pause.to() + ". Correct it, or remove it.");
            }
        }
        for (int k = 0; k < problem.machines().size() && flaws.isEmpty(); k++) {
            String id = problem.machines().get(k).id();
            for (int row = 0;
                    row < problem.breaks().size() && !problem.calendar(k).hasShifts();
                    row++) {
                if (id.equals(
                        Objects.requireNonNullElse(problem.breaks().get(row).machine(), id))) {
                    flaws.add(
                            "breaks",
                            row,
                            "",
                            "breaks leave " + quote(id) + " no working time. Check their from and to.");
                    break;
                }
            }
        }
    }

    private void downtime() {
        for (int row = 0; row < problem.downtime().size(); row++) {
            stop("downtime", row, problem.downtime().get(row));
        }
    }

    private void resourceHours() {
        eachOfResource(
                "resourceShifts",
                problem.resourceShifts(),
                Shift::machine,
                (shift, row) -> shift("resourceShifts", row, shift));
        eachOfResource(
                "resourceDowntime",
                problem.resourceDowntime(),
                Downtime::machine,
                (stop, row) -> stop("resourceDowntime", row, stop));
        eachOfResource("resourceExtraShifts", problem.resourceExtraShifts(), ExtraShift::machine, (shift, row) -> {
            String id = problem.resourceExtraShifts().get(row).resource();
            if (problem.resourceShifts().stream()
                    .noneMatch(weekly -> weekly.resource().equals(id))) {
                flaws.add(
                        "resourceExtraShifts",
                        row,
                        "days",
                        "a shift on one date adds to the weekly ones, and " + quote(id)
                                + " has none. Add a row for its usual week, with days such as Mon-Fri.");
            }
        });
    }

    private <T> void eachOfResource(
            String table, List<OfResource<T>> rows, Function<T, @Nullable String> machine, ObjIntConsumer<T> rule) {
        Set<String> known = new LinkedHashSet<>(problem.resourceRule().ids());
        for (int row = 0; row < rows.size(); row++) {
            flaws.requireKnown(table, row, "resource", rows.get(row).resource(), known);
            if (machine.apply(rows.get(row).row()) != null) {
                flaws.add(
                        table,
                        row,
                        "machine",
                        "the row names both a machine and a resource. Give each a row of its own.");
            }
            rule.accept(rows.get(row).row(), row);
        }
    }

    private void stop(String table, int row, Downtime stop) {
        Timeline timeline = problem.timeline();
        knownMachine(table, row, stop.machine());
        if (stop.to() < stop.from()) {
            flaws.add(
                    table,
                    row,
                    "to",
                    timeline.format(stop.to()) + " is before " + timeline.format(stop.from()) + ". Swap them.");
        }
    }

    private void hours(String table, int row, @Nullable String machine) {
        knownMachine(table, row, machine);
        if (row == 0 && !problem.timeline().isDated()) {
            flaws.add(
                    table,
                    row,
                    "",
                    (table.equals("breaks") ? table : "shifts")
                            + " need dates. Add the setting start, as in 2027-03-01T07:00.");
        }
    }

    private void knownMachine(String table, int row, @Nullable String id) {
        ParallelRules.knownMachine(problem, id, message -> flaws.add(table, row, "machine", message));
    }
}
