package dev.telar.parallel.search.bounds;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.parallel.search.pricing.Prices;
import dev.telar.search.Sorted;
import java.util.Arrays;

/**
 * Bounds on tardiness, flow time and late jobs. Weighted tardiness is the integral over time t of the weight B(t) of
 * the jobs that are overdue at t. So is flow time, if jobs count as due at their release.
 *
 * <p>If the jobs due by t hold more priced work than the machines have priced capacity up to t, the excess E(t) is
 * unfinished. So B(t) is at least the least sum of w_j z_j with sum of a_j z_j &ge; E(t) and z_j from 0 to 1. Here w_j
 * is a job's weight and a_j its priced work. This is a fractional knapsack, which takes the jobs by rising w_j / a_j.
 *
 * @param weightedTime the integral of that bound, beyond what each job incurs by its earliest end
 * @param lateWeight the most weight that is overdue at once, among the jobs that could be on time
 */
record Backlog(long weightedTime, long lateWeight) {

    private static final long WORK = 2_000_000;
    private static final int MAX_MOMENTS = 2_000;
    private static final int MIN_MOMENTS = 50;

    /** The backlog of the free jobs, if each is due at the given tick and can end no sooner than its earliest. */
    static Backlog of(Instance instance, long[] earliest, long[] due) {
        Prices prices = DualPricing.of(instance).all.get(0);
        int[] jobs = Sorted.by(
                Arrays.stream(instance.freeJobs)
                        .filter(job -> due[job] != Instance.NO_DUE && prices.work(job) > 0)
                        .toArray(),
                job -> instance.weight[job] / prices.work(job));
        double[] work = Arrays.stream(jobs).mapToDouble(prices::work).toArray();
        long[] weight =
                Arrays.stream(jobs).mapToLong(job -> instance.weight[job]).toArray();
        long[] overdueFrom = Arrays.stream(jobs)
                .mapToLong(job -> Math.max(due[job], earliest[job]))
                .toArray();
        long[] missedFrom = Arrays.stream(jobs)
                .mapToLong(job -> earliest[job] <= due[job] ? due[job] : Long.MAX_VALUE)
                .toArray();
        long first = Arrays.stream(overdueFrom).min().orElse(0);
        long last = prices.timeFor(Arrays.stream(work).sum());
        long step =
                1 + Math.max(0, last - first) / Math.max(MIN_MOMENTS, Math.min(MAX_MOMENTS, WORK / (jobs.length + 1)));
        double weightedTime = 0;
        double lateWeight = 0;
        for (long tick = first; tick < last; tick += step) {
            // What is due by the start of a step and unfinished at its last tick is overdue throughout.
            weightedTime += step * lightestExcess(work, weight, overdueFrom, tick, prices.capacity(tick + step - 1));
            if (instance.objective.lateJobs > 0) {
                lateWeight =
                        Math.max(lateWeight, lightestExcess(work, weight, missedFrom, tick, prices.capacity(tick)));
            }
        }
        return new Backlog(wholePart(weightedTime), wholePart(lateWeight));
    }

    private static double lightestExcess(double[] work, long[] weight, long[] from, long tick, double capacity) {
        double due = 0;
        for (int i = 0; i < work.length; i++) {
            due += from[i] <= tick ? work[i] : 0;
        }
        double excess = Prices.lessRoundingError(due, work.length) - capacity;
        double lightest = 0;
        for (int i = 0; i < work.length && excess > 0; i++) {
            if (from[i] <= tick) {
                lightest += weight[i] * Math.min(1, excess / work[i]);
                excess -= work[i];
            }
        }
        return lightest;
    }

    /** The true value is whole, so a bound on it may be rounded up. */
    private static long wholePart(double bound) {
        return (long) Math.ceil(bound * (1 - 1e-10));
    }
}
