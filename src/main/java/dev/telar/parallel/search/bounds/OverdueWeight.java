package dev.telar.parallel.search.bounds;

import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The least weight B(t) of the jobs that are overdue at one bottleneck at tick t. A job is overdue there from o_j on,
 * which is its deadline less its tail.
 *
 * <p>Let E(t) be the work that is left at t if the bottleneck serves only the jobs with o_j &le; t, and is never idle
 * while any of their work is released. B(t) is at least the least sum of w_j z_j over those jobs with sum of a_j z_j
 * &ge; E(t) and z_j from 0 to 1, where a_j is the job's work there. This fractional knapsack takes the jobs by rising
 * w_j / a_j. Weights are whole, so it is rounded up.
 */
final class OverdueWeight {

    /** The deadline of a job that does not count. */
    static final long NEVER = Long.MAX_VALUE;

    private final Bottleneck at;
    /** The jobs that count, by rising w_j / a_j, with a_j, w_j and o_j. */
    private final int[] jobs;

    private final double[] work;
    private final long[] weight;
    private final long[] overdueFrom;
    /** By item: its job's o_j. */
    private final long[] itemOverdueFrom;

    private final long first;
    private final long last;

    /** The bounds of all bottlenecks for one set of deadlines. The arrays go by job. */
    static final class Deadlines {

        private static final long WORK = 1_500_000;
        private static final int MAX_MOMENTS = 1_000;
        private static final int MIN_MOMENTS = 50;

        private final TaskGraph graph;
        private final long[] weights;
        private final long[] deadlines;
        private final double[] workOf;
        private final long[] tailOf;
        private final List<OverdueWeight> all;
        private final long grid;
        private final long moments;

        /** Some best plan has all its times on multiples of {@code grid}, and so are the deadlines. */
        Deadlines(TaskGraph graph, long[] weights, long[] deadlines, List<Bottleneck> bottlenecks, long grid) {
            this.graph = graph;
            this.weights = weights;
            this.deadlines = deadlines;
            this.grid = grid;
            workOf = new double[graph.jobs];
            tailOf = new long[graph.jobs];
            all = bottlenecks.stream()
                    .map(at -> new OverdueWeight(at, this))
                    .filter(each -> each.first < each.last)
                    .toList();
            long items = all.stream().mapToLong(each -> each.at.items).sum();
            moments = Math.max(MIN_MOMENTS, Math.min(MAX_MOMENTS, WORK / (items + 1)));
        }

        /** A bound on the sum of w_j max(0, C_j - deadline_j), which is the integral of B(t). */
        long weightedDelay() {
            return combined(each -> each.integral(moments, grid));
        }

        /** A bound on the weight of the jobs that miss their deadlines, which is the most of B(t). */
        long missedWeight() {
            return combined(each -> each.peak(moments));
        }

        /** Bottlenecks that share no job add up. They are taken by falling bound, and again by bound for each job. */
        private long combined(ToLongFunction<OverdueWeight> bound) {
            long[] bounds = all.stream().mapToLong(bound).toArray();
            int[] indexes = Bottleneck.upTo(bounds.length);
            return Math.max(
                    disjointSum(bounds, Sorted.by(indexes, i -> (double) -bounds[i])),
                    disjointSum(bounds, Sorted.by(indexes, i -> (double) -bounds[i] / all.get(i).jobs.length)));
        }

        private long disjointSum(long[] bounds, int[] order) {
            BitSet taken = new BitSet(graph.jobs);
            long sum = 0;
            for (int i : order) {
                if (bounds[i] > 0 && Arrays.stream(all.get(i).jobs).noneMatch(taken::get)) {
                    Arrays.stream(all.get(i).jobs).forEach(taken::set);
                    sum += bounds[i];
                }
            }
            return sum;
        }
    }

    private OverdueWeight(Bottleneck at, Deadlines of) {
        this.at = at;
        int[] found = new int[at.items];
        int count = 0;
        for (int item = 0; item < at.items; item++) {
            int job = of.graph.jobOf[at.task[item]];
            if (of.deadlines[job] != NEVER && of.weights[job] > 0) {
                if (of.workOf[job] == 0) {
                    found[count++] = job;
                    of.tailOf[job] = at.tail[item];
                }
                of.workOf[job] += at.work[item];
                of.tailOf[job] = Math.min(of.tailOf[job], at.tail[item]);
            }
        }
        itemOverdueFrom = new long[at.items];
        for (int item = 0; item < at.items; item++) {
            int job = of.graph.jobOf[at.task[item]];
            itemOverdueFrom[item] = of.workOf[job] == 0 ? NEVER : of.deadlines[job] - of.tailOf[job];
        }
        jobs = Sorted.by(Arrays.copyOf(found, count), job -> of.weights[job] / of.workOf[job]);
        work = new double[count];
        weight = new long[count];
        overdueFrom = new long[count];
        long earliest = NEVER;
        for (int i = 0; i < count; i++) {
            work[i] = of.workOf[jobs[i]];
            weight[i] = of.weights[jobs[i]];
            overdueFrom[i] = of.deadlines[jobs[i]] - of.tailOf[jobs[i]];
            earliest = Math.min(earliest, overdueFrom[i]);
            of.workOf[jobs[i]] = 0;
        }
        first = earliest;
        last = at.supply.timeFor(levelWhenDone(NEVER - 1));
    }

    /** What is overdue as a step begins and is unfinished at its last point of the grid is overdue throughout. */
    private long integral(long moments, long grid) {
        long step = grid * (1 + (last - first - 1) / grid / moments);
        long sum = 0;
        for (long tick = first; tick < last; tick += step) {
            sum += step * lightest(tick, tick + step - grid);
        }
        return sum;
    }

    /** B(t) rises only as a job becomes overdue. */
    private long peak(long moments) {
        long[] ticks = Arrays.stream(overdueFrom)
                .filter(tick -> tick < last)
                .sorted()
                .distinct()
                .toArray();
        long most = 0;
        for (int i = ticks.length - 1; i >= 0; i -= (int) (1 + ticks.length / moments)) {
            most = Math.max(most, lightest(ticks[i], ticks[i]));
        }
        return most;
    }

    /** The least weight that is unfinished at one tick, among the jobs that are overdue by another. */
    private long lightest(long overdueBy, long unfinishedAt) {
        double excess = levelWhenDone(overdueBy) * (1 - Supply.ROUNDING) - at.supply.by(unfinishedAt);
        long lightest = 0;
        for (int i = 0; i < jobs.length && excess > 0; i++) {
            if (overdueFrom[i] <= overdueBy) {
                lightest += excess >= work[i] ? weight[i] : (long) Math.ceil(weight[i] * (excess / work[i]));
                excess -= work[i];
            }
        }
        return lightest;
    }

    /** The level of H at which the jobs that are overdue by this tick can all be done. */
    private double levelWhenDone(long overdueBy) {
        double level = 0;
        for (int item = 0; item < at.items; item++) {
            if (itemOverdueFrom[item] <= overdueBy) {
                level = (level > at.releaseLevel[item] ? level : at.releaseLevel[item]) + at.work[item];
            }
        }
        return level;
    }
}
