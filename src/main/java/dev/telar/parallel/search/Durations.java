package dev.telar.parallel.search;

import java.math.BigDecimal;
import dev.telar.parallel.model.DurationRule;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.model.Timeline;
/** The ticks that jobs and lots take, from doubles wherever they are sure to round as the exact rule does. */
final class Durations {

    private static final long CANNOT = -1;
    private static final double NOISE = Timeline.NOISE.doubleValue();
    /** More than the relative error of the few operations behind an approximate duration. */
    private static final double DOUBT = 2e-15;

    private final DurationRule rule;
    private final int machines;
    private final long[] whole;

    Durations(ParallelProblem problem) {
        rule = problem.durationRule();
        machines = problem.machines().size();
        whole = new long[Math.multiplyExact(problem.jobs().size(), machines)];
        for (int job = 0, i = 0; i < whole.length; job++) {
            for (int machine = 0; machine < machines; machine++, i++) {
                whole[i] = rule.canRun(job, machine) ? wholeJob(job, machine) : CANNOT;
            }
        }
    }

    boolean canRun(int job, int machine) {
        return whole[job * machines + machine] != CANNOT;
    }

    /** The whole job's ticks; negative on a machine that cannot run it. */
    long of(int job, int machine) {
        return whole[job * machines + machine];
    }

    /** The ticks of a lot of so many of the job's units; negative on a machine that cannot run it. */
    long of(int job, int machine, long quantity, long units) {
        if (quantity == units || !canRun(job, machine)) {
            return of(job, machine);
        }
        double ticks = rule.approximateTicks(job, machine) * quantity / units;
        return isSafe(ticks) ? roundedUp(ticks) : rule.ticks(job, machine, BigDecimal.valueOf(quantity));
    }

    long shortest(int job) {
        long least = Long.MAX_VALUE;
        for (int machine = 0; machine < machines; machine++) {
            least = canRun(job, machine) ? Math.min(least, of(job, machine)) : least;
        }
        return least;
    }

    private long wholeJob(int job, int machine) {
        double ticks = rule.approximateTicks(job, machine);
        return isSafe(ticks) ? roundedUp(ticks) : rule.ticks(job, machine, null);
    }

    private static boolean isSafe(double ticks) {
        return Math.abs(ticks - NOISE - Math.rint(ticks - NOISE)) > ticks * DOUBT;
    }

    private static long roundedUp(double ticks) {
        return (long) Math.ceil(ticks - NOISE);
    }
}
