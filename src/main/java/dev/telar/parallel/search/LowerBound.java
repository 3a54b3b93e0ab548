package dev.telar.parallel.search;

import static org.apache.commons.math3.util.ArithmeticUtils.gcd;

import dev.telar.search.Sorted;
import java.util.Comparator;

/**
 * A cost that no plan can beat: the weighted sum of a bound on each term. The bounds rest on when each job could end if
 * it had the plant to itself, and on priced work having to fit in priced capacity.
 */
public final class LowerBound {

    private static final int RELEASE_CUTS = 16;

    private final Instance instance;
    private final Market market;
    /** By job: the earliest that it can be complete. */
    private final long[] earliest;

    private LowerBound(Instance instance) {
        this.instance = instance;
        this.market = instance.market();
        this.earliest = earliestEnds(instance);
    }

    public static long of(Instance instance) {
        if (instance.freeJobs.length == 0) {
            return instance.costs.of(instance.pinnedTotals);
        }
        Totals totals = new LowerBound(instance).totals();
        return instance.costs.of(totals) + ChangeoverBound.beyond(totals, instance);
    }

    static long[] earliestEnds(Instance instance) {
        EntrySetups entries = instance.market().entries;
        long[] ends = new long[instance.jobs];
        for (int job : instance.freeJobs) {
            long end = Long.MAX_VALUE;
            for (int k = 0; k < instance.machines; k++) {
                if (instance.durations.canRun(job, k)) {
                    long work = earliestStart(instance, entries, job, k) + instance.durations.of(job, k);
                    end = Math.min(end, instance.clock[k].endOf(work));
                }
            }
            ends[job] = Math.max(
                    instance.release[job],
                    instance.lots.countOf(job) > 1 ? earliestIfSplit(instance, entries, job) : end);
        }
        return ends;
    }

    /** Priced work of so many jobs, less what rounding in doubles and to ticks could have added to it. */
    static double surely(double work, int jobs) {
        return work * (1 - 1e-10) - jobs * 1e-4;
    }

    private Totals totals() {
        Totals totals = instance.pinnedTotals.copy();
        for (int job : instance.freeJobs) {
            totals.complete(instance, job, earliest[job]);
        }
        Costs costs = instance.costs;
        long grain = grain();
        if (costs.makespan > 0) {
            totals.makespan = roundedUp(Math.max(totals.makespan, makespan()), grain);
        }
        if (costs.maxLateness > 0) {
            DueDates dueDates = new DueDates(instance);
            DueDates.Crunch crunch = market.all.stream()
                    .map(dueDates::worst)
                    .max(Comparator.comparingLong(DueDates.Crunch::lateness))
                    .orElseThrow();
            totals.maxLateness = roundedUp(
                    Math.max(totals.maxLateness, StagedPrices.lateness(instance, dueDates.jobs, crunch)), grain);
        }
        if (costs.tardiness > 0 || costs.lateJobs > 0) {
            Backlog overdue = Backlog.of(instance, earliest, instance.due);
            totals.tardiness = roundedUp(totals.tardiness + overdue.weightedTime(), grain);
            totals.lateJobs += overdue.lateWeight();
        }
        if (costs.flowTime > 0) {
            totals.flowTime = roundedUp(
                    totals.flowTime
                            + Backlog.of(instance, earliest, instance.release).weightedTime(),
                    grain);
        }
        totals.setupTime += costs.setupTime > 0 ? SetupBound.of(instance, market.entries) : 0;
        return totals;
    }

    /** The jobs released from some date on cannot start before it. */
    private long makespan() {
        Prices prices = market.all.get(0);
        int[] jobs = Sorted.by(instance.freeJobs, job -> (double) -instance.release[job]);
        long bound = 0;
        double work = 0;
        for (int count = 1; count <= jobs.length; count++) {
            work += prices.work(jobs[count - 1]);
            if (count == jobs.length || count % Math.max(1, jobs.length / RELEASE_CUTS) == 0) {
                bound = Math.max(bound, timeFor(prices, surely(work, count), instance.release[jobs[count - 1]]));
            }
        }
        return bound;
    }

    /** When priced work that is released at a tick can be done; each machine may have set up for it by then. */
    private long timeFor(Prices prices, double work, long release) {
        return Bisection.first(until -> {
            double capacity = 0;
            for (int k = 0; k < instance.machines; k++) {
                double since = instance.clock[k].workBy(until) - instance.clock[k].workBy(release);
                double window = Math.max(0, since + instance.problem.setupRule().longest(k));
                capacity += prices.of[k] * Math.min(market.workload.capacity(k, until), window);
            }
            return capacity >= work;
        });
    }

    /** A tick that every time in a plan is a multiple of, as when all the data is in whole minutes. */
    private long grain() {
        if (instance.hasCalendars || instance.maySplit()) {
            return 1;
        }
        long grain = instance.problem.timeline().ticksPerUnit();
        for (int k = 0; k < instance.machines; k++) {
            grain = gcd(gcd(grain, instance.problem.setupRule().commonFactor(k)), instance.start[k].end);
        }
        for (int job = 0; job < instance.jobs && grain > 1; job++) {
            grain = gcd(grain, instance.release[job]);
            grain = gcd(grain, instance.due[job] == Instance.NO_DUE ? 0 : Math.abs(instance.due[job]));
            for (int k = 0; k < instance.machines; k++) {
                grain = gcd(grain, Math.max(0, instance.durations.of(job, k)));
            }
        }
        return grain;
    }

    private static long earliestStart(Instance instance, EntrySetups entries, int job, int machine) {
        return Math.max(
                instance.start[machine].work + entries.least(job, machine), instance.releaseWork.on(machine, job));
    }

    /** When the job would be done if every able machine worked on it from its earliest start. */
    private static long earliestIfSplit(Instance instance, EntrySetups entries, int job) {

        long smallestLot = Long.MAX_VALUE;
        double speed = 0;
        long opening = Long.MAX_VALUE;
        for (int k = 0; k < instance.machines; k++) {
            if (instance.durations.canRun(job, k)) {
                long start = earliestStart(instance, entries, job, k);
                long lotEnd = instance.clock[k].endOf(start + instance.duration(job, k, instance.lots.minLot[job]));
                smallestLot = Math.min(smallestLot, lotEnd);
                opening = Math.min(opening, instance.clock[k].endOf(start));
                speed += 1 / instance.durations.unrounded(job, k);
            }
        }
        return Math.max(smallestLot, opening + (long) Math.ceil(surely(1 / speed, 1)));
    }

    private static long roundedUp(long value, long grain) {
        return -Math.floorDiv(-value, grain) * grain;
    }
}
