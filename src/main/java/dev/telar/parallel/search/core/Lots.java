package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lots that the search moves. A whole job has one, a job that may be split a fixed few, and a job pinned to a
 * position none. A job's lots are numbered in a row.
 */
public final class Lots {

    /** Every job that may be split gets this many lots, if it can use them. */
    private static final int MIN_LOTS = 3;
    /** When few jobs may be split, they share this many lots. */
    private static final int SHARED = 2_000;

    public final int count;
    public final int[] jobOf;
    /** By job, and one more: job j owns the lots from first[j] up to first[j + 1]. */
    public final int[] first;
    /** By job: the quantity that its lots share, which is 1 for a job that cannot be split. */
    public final long[] units;

    public final long[] minLot;
    /** Whether every job has as many lots as any plan could use. */
    public final boolean coverEveryPlan;

    Lots(ParallelProblem problem, Durations durations, List<Task> frozen) {
        int jobs = problem.jobs().size();
        int[] usable =
                IntStream.range(0, jobs).map(j -> usable(problem, durations, j)).toArray();
        frozen.forEach(task -> usable[problem.jobIndex(task.job())] = 0);
        long splittable = Arrays.stream(usable).filter(lots -> lots > 1).count();
        double meanLoad =
                IntStream.range(0, jobs).mapToDouble(durations::shortest).sum()
                        / problem.machines().size();
        first = new int[jobs + 1];
        units = new long[jobs];
        minLot = new long[jobs];
        boolean covering = true;
        for (int j = 0; j < jobs; j++) {
            long forSize = MIN_LOTS + (long) (2 * durations.shortest(j) / Math.max(1, meanLoad));
            int lots = (int) Math.min(usable[j], Math.max(forSize, SHARED / Math.max(1, splittable)));
            covering &= lots == usable[j];
            first[j + 1] = first[j] + lots;
            units[j] = lots > 1 ? whole(problem.jobs().get(j).quantity()) : 1;
            minLot[j] = lots > 1 ? whole(problem.jobs().get(j).minLot()) : 1;
        }
        frozen.stream()
                .filter(task -> task.quantity() != null)
                .mapToInt(task -> problem.jobIndex(task.job()))
                .forEach(job -> units[job] = whole(problem.jobs().get(job).quantity()));
        coverEveryPlan = covering;
        count = first[jobs];
        jobOf = new int[count];
        for (int j = 0; j < jobs; j++) {
            Arrays.fill(jobOf, first[j], first[j + 1], j);
        }
    }

    public int countOf(int job) {
        return first[job + 1] - first[job];
    }

    /** The quantities of a plan with no job split. */
    public long[] wholeQuantities() {
        return IntStream.range(0, count)
                .mapToLong(lot -> first[jobOf[lot]] == lot ? units[jobOf[lot]] : 0)
                .toArray();
    }

    private static int usable(ParallelProblem problem, Durations durations, int index) {
        Job job = problem.jobs().get(index);
        if (job.position() != null || job.minLot() == null) {
            return job.position() == null ? 1 : 0;
        }
        long able = IntStream.range(0, problem.machines().size())
                .filter(machine -> durations.canRun(index, machine))
                .count();
        return (int) Math.max(1, Math.min(able, whole(job.quantity()) / whole(job.minLot())));
    }

    private static long whole(@Nullable BigDecimal quantity) {
        return Objects.requireNonNull(quantity)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }
}
