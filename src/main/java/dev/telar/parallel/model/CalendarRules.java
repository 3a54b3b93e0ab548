package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Flaws;
import dev.telar.model.Timeline;
import java.util.Objects;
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
    }

    private void shifts() {
        for (int row = 0; row < problem.shifts().size(); row++) {
            Shift shift = problem.shifts().get(row);
            hours("shifts", row, shift.machine());
            if (shift.days().isEmpty()) {
                flaws.add("shifts", row, "days", "the shift has no days. Write them as Mon-Fri or Mon,Wed.");
            }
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
        Timeline timeline = problem.timeline();
        for (int row = 0; row < problem.downtime().size(); row++) {
            Downtime stop = problem.downtime().get(row);
            knownMachine("downtime", row, stop.machine());
            if (stop.to() < stop.from()) {
                flaws.add(
                        "downtime",
                        row,
                        "to",
                        timeline.format(stop.to()) + " is before " + timeline.format(stop.from()) + ". Swap them.");
            }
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
