package dev.telar.parallel.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plans of undated problems as text. Tasks have semicolons between them. Each is a job, with a dot and its step if it
 * has one; a machine; if it is timed, setupStart with perhaps a dash and setupEnd, start and end; and perhaps
 * "remount".
 */
final class Plans {

    private static final long TICKS = 1_000;

    private Plans() {}

    static ParallelPlan of(ParallelProblem problem, String tasks) {
        return new ParallelPlan(
                problem, Stream.of(tasks.split("; ")).map(Plans::task).toList());
    }

    static String text(ParallelPlan plan) {
        return plan.tasks().stream()
                .map(task -> task.job() + (task.step() == null ? "" : "." + task.step()) + " " + task.machine() + " "
                        + task.setupStart() / TICKS
                        + (task.setupEnd() == task.start() ? "" : "-" + task.setupEnd() / TICKS)
                        + " " + task.start() / TICKS + " " + task.end() / TICKS + (task.remount() ? " remount" : ""))
                .collect(Collectors.joining("; "));
    }

    static List<String> findings(ParallelPlan plan) {
        return plan.check().violations().stream()
                .map(violation -> violation.rule() + ": " + violation.message())
                .toList();
    }

    private static Task task(String text) {
        String[] part = text.replace(" remount", "").split(" ");
        String[] name = part[0].split("\\.");
        String[] times = part.length > 2 ? new String[] {part[2], part[3], part[4]} : new String[] {"0", "0", "0"};
        String[] setup = times[0].split("-");
        return new Task(
                name[0],
                part[1],
                ticks(setup[0]),
                ticks(times[1]),
                ticks(times[2]),
                null,
                name.length > 1 ? Integer.valueOf(name[1]) : null,
                ticks(setup.length > 1 ? setup[1] : times[1]),
                text.endsWith(" remount"));
    }

    private static long ticks(String units) {
        return TICKS * Long.parseLong(units);
    }
}
