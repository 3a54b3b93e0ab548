package dev.telar.parallel.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One job, one step of its route, or one lot of a split job, on a machine.
 *
 * @param quantity null for the whole job
 * @param step the step of the job's route; null if it has no route
 * @param setupEnd the same as {@code start}, unless the setup has to be done early
 * @param remount whether the mounted resources left the machine before this task, which then takes the longest setup
 */
public record Task(
        String job,
        String machine,
        long setupStart,
        long start,
        long end,
        @Nullable BigDecimal quantity,
        @Nullable Integer step,
        long setupEnd,
        boolean remount) {

    /** A task of a job without a route, whose setup ends as it starts. */
    public Task(String job, String machine, long setupStart, long start, long end, @Nullable BigDecimal quantity) {
        this(job, machine, setupStart, start, end, quantity, null, start, false);
    }

    /** A task that has its place in a queue, and no times yet. */
    public static Task untimed(String job, @Nullable Integer step, String machine, @Nullable BigDecimal quantity) {
        return new Task(job, machine, 0, 0, 0, quantity, step, 0, false);
    }
}
