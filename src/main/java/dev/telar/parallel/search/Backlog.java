package dev.telar.parallel.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The least weight of jobs that are overdue at each moment, in any plan. If the jobs due by a tick hold more priced
 * work than the machines have had capacity, the excess is unfinished, and it weighs least if it is made up of the jobs
 * with the least weight for their work. Tardiness is the integral of the overdue weight over time, and so is flow time
 * when jobs count as due at their release.
 *
 * @param weightedTime that integral, beyond what each job incurs by its earliest end
 * @param lateWeight the most weight that is overdue at once, among the jobs that could be on time
 */
record Backlog(long weightedTime, long lateWeight) {

    private static final long WORK = 2_000_000;
    private static final int MOST_MOMENTS = 2_000;
    private static final int FEWEST_MOMENTS = 50;

    /** The largest backlog that the prices for all jobs, or the last ones for the due dates, can show. */
    static Backlog worst(Instance instance, long[] earliest, long[] due) {
        List<Prices> all = instance.market().all;
        Backlog first = at(all.get(0), instance, earliest, due);
        Backlog last = all.size() == 1 ? first : at(all.get(all.size() - 1), instance, earliest, due);
        return new Backlog(
                Math.max(first.weightedTime, last.weightedTime), Math.max(first.lateWeight, last.lateWeight));
    }

    private static Backlog at(Prices prices, Instance instance, long[] earliest, long[] due) {
        int[] jobs = Arrays.stream(instance.freeJobs)
                .filter(job -> due[job] != Instance.NO_DUE && prices.work(job) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> instance.weight[job] / prices.work(job)))
                .mapToInt(Integer::intValue)
                .toArray();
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
        long step = 1
                + Math.max(0, last - first)
                        / Math.max(FEWEST_MOMENTS, Math.min(MOST_MOMENTS, WORK / (jobs.length + 1)));
        double weightedTime = 0;
        double lateWeight = 0;
        for (long tick = first; tick < last; tick += step) {
            // What is due by the start of a step and unfinished at its last tick is overdue throughout.
            weightedTime += step * lightestExcess(work, weight, overdueFrom, tick, prices.capacity(tick + step - 1));
            if (instance.costs.lateJobs > 0) {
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
        double excess = LowerBound.surely(due, work.length) - capacity;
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
