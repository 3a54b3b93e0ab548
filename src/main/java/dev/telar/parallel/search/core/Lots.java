package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lots that the search moves. A whole job has one, a job that may be split a fixed few, and a job with a route one
 * for each step. A job that is pinned to a position or frozen has none, unless machines are coupled. A job's lots are
 * numbered in a row.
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

    final boolean maySplit;

    /** By job: whether its lots share its quantity, and may pass it to each other. */
    private final boolean[] splits;

    private final boolean[] routed;

    /** By lot: its quantity in a plan in which no job is split, beyond those that are frozen so. */
    private final long[] whole;

    Lots(ParallelProblem problem, Durations durations, List<Task> frozen, boolean coupled) {
        int jobs = problem.jobs().size();
        Map<Integer, List<Task>> frozenByJob =
                frozen.stream().collect(Collectors.groupingBy(task -> problem.jobIndex(task.job())));
        int[] usable = IntStream.range(0, jobs)
                .map(j -> frozenByJob.containsKey(j) ? 0 : usable(problem, durations, j))
                .toArray();
        long splittable = Arrays.stream(usable).filter(lots -> lots > 1).count();
        double meanLoad = IntStream.range(0, jobs)
                        .mapToDouble(j -> Math.max(0, durations.shortest(j)))
                        .sum()
                / problem.machines().size();
        first = new int[jobs + 1];
        units = new long[jobs];
        minLot = new long[jobs];
        splits = new boolean[jobs];
        routed = new boolean[jobs];
        boolean covering = true;
        for (int j = 0; j < jobs; j++) {
            long forSize = MIN_LOTS + (long) (2 * durations.shortest(j) / Math.max(1, meanLoad));
            int lots = (int) Math.min(usable[j], Math.max(forSize, SHARED / Math.max(1, splittable)));
            covering &= lots == usable[j];
            splits[j] = lots > 1;
            routed[j] = problem.routeRule().hasRoute(j);
            List<Task> fixed = frozenByJob.getOrDefault(j, List.of());
            boolean frozenInLots = !routed[j] && fixed.stream().anyMatch(task -> task.quantity() != null);
            units[j] = splits[j] || frozenInLots ? whole(problem.jobs().get(j).quantity()) : 1;
            minLot[j] = splits[j] ? whole(problem.jobs().get(j).minLot()) : 1;
            if (coupled) {
                lots = routed[j] ? problem.routeRule().stepCount(j) : Math.max(Math.max(1, lots), fixed.size());
            }
            first[j + 1] = first[j] + lots;
        }
        coverEveryPlan = covering;
        maySplit = splittable > 0;
        count = first[jobs];
        jobOf = new int[count];
        for (int j = 0; j < jobs; j++) {
            Arrays.fill(jobOf, first[j], first[j + 1], j);
        }
        whole = new long[count];
        Arrays.setAll(whole, lot -> startingQuantity(lot, frozenByJob.getOrDefault(jobOf[lot], List.of())));
    }

    /** The lot's place in its job's route, from 0. */
    public int stepOf(int lot) {
        return routed[jobOf[lot]] ? lot - first[jobOf[lot]] : 0;
    }

    /** The first of the lots that make the same step of the same job. */
    public int firstSibling(int lot) {
        return routed[jobOf[lot]] ? lot : first[jobOf[lot]];
    }

    public int siblingCount(int lot) {
        return routed[jobOf[lot]] ? 1 : countOf(jobOf[lot]);
    }

    /** Whether quantity may pass between the job's lots. */
    public boolean splits(int job) {
        return splits[job];
    }

    public int countOf(int job) {
        return first[job + 1] - first[job];
    }

    /** The quantities of a plan with no job split. */
    public long[] wholeQuantities() {
        return whole.clone();
    }

    public long wholeQuantity(int lot) {
        return whole[lot];
    }

    private long startingQuantity(int lot, List<Task> frozen) {
        int job = jobOf[lot];
        if (!routed[job] && frozen.size() > 1) {
            return whole(frozen.get(lot - first[job]).quantity());
        }
        return firstSibling(lot) == lot ? units[job] : 0;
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
