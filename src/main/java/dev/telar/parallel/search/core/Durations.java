package dev.telar.parallel.search.core;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.DurationRule;
import dev.telar.parallel.model.ParallelProblem;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The ticks that jobs and lots take. A table of every job on every machine would not fit in the processor's cache, so
 * each duration is a product of two doubles, wherever that is sure to round as the problem's exact rule does.
 */
public final class Durations {

    private static final double CANNOT = -1;
    private static final double NOISE = Timeline.NOISE.doubleValue();
    /** More than the relative error of the few operations behind an approximate duration. */
    private static final double RELATIVE_ERROR = 4e-15;

    private final DurationRule rule;
    private final double[] size;
    /** By job and machine: the ticks for each unit of size. Jobs of one family share a row. */
    private final double[][] pace;

    private final long[] shortest;

    Durations(ParallelProblem problem) {
        rule = problem.durationRule();
        int jobs = problem.jobs().size();
        int machines = problem.machines().size();
        size = new double[jobs];
        pace = new double[jobs][];
        shortest = new long[jobs];
        Map<Object, double[]> families = new HashMap<>();
        for (int j = 0; j < jobs; j++) {
            int job = j;
            size[job] = rule.size(job);
            pace[job] = families.computeIfAbsent(
                    rule.family(job),
                    family -> IntStream.range(0, machines)
                            .mapToDouble(machine -> rule.canRun(job, machine) ? rule.pace(job, machine) : CANNOT)
                            .toArray());
            int fastest = 0;
            for (int machine = 0; machine < machines; machine++) {
                if (canRun(job, machine) && (!canRun(job, fastest) || pace[job][machine] < pace[job][fastest])) {
                    fastest = machine;
                }
            }
            shortest[job] = of(job, fastest);
        }
    }

    public boolean canRun(int job, int machine) {
        return pace[job][machine] != CANNOT;
    }

    /** The whole job's ticks before rounding, on a machine that can run it. */
    public double unrounded(int job, int machine) {
        return size[job] * pace[job][machine];
    }

    /** The whole job's ticks; negative on a machine that cannot run it. */
    public long of(int job, int machine) {
        return of(job, machine, 1, 1);
    }

    /** The ticks of a lot of so many of the job's units; negative on a machine that cannot run it. */
    public long of(int job, int machine, long quantity, long units) {
        if (!canRun(job, machine)) {
            return -1;
        }
        double ticks =
                (quantity == units ? unrounded(job, machine) : unrounded(job, machine) * quantity / units) - NOISE;
        double whole = Math.ceil(ticks);
        if (Math.abs(whole - ticks - 0.5) < 0.5 - ticks * RELATIVE_ERROR) {
            return (long) whole;
        }
        return rule.ticks(job, machine, quantity == units ? null : BigDecimal.valueOf(quantity));
    }

    public long shortest(int job) {
        return shortest[job];
    }

    /** One of the machines that can run the job, all equally likely. */
    public int randomMachine(int job, RandomGenerator random) {
        int machine;
        do {
            machine = random.nextInt(pace[job].length);
        } while (!canRun(job, machine));
        return machine;
    }
}
