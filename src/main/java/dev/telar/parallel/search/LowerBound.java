package dev.telar.parallel.search;

import static org.apache.commons.math3.util.ArithmeticUtils.gcd;

import dev.telar.search.Sorted;
import java.util.Arrays;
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
        this.earliest = EarliestEnds.of(instance);
    }

    public static long of(Instance instance) {
        if (instance.freeJobs.length == 0) {
            return instance.costs.of(instance.pinnedTotals);
        }
        Totals totals = new LowerBound(instance).totals();
        return instance.costs.of(totals) + ChangeoverBound.beyond(totals, instance);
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
                bound = Math.max(bound, timeFor(prices, Prices.surely(work, count), instance.release[jobs[count - 1]]));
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
        if (instance.hasCalendars || Arrays.stream(instance.lots.units).anyMatch(units -> units > 1)) {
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

    private static long roundedUp(long value, long grain) {
        return -Math.floorDiv(-value, grain) * grain;
    }
}
