package dev.telar.parallel.search;

import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * What the annealer minimises: the cost, with makespan and lateness as {@link SoftMaximum}s, and a little for priced
 * work, which keeps room on the machines that matter. Both differences fade with the temperature. Times are on each
 * machine's working clock, and measured from the best plan's values, near which closed time then distorts nothing.
 */
final class Guide {

    /** No machine's share falls below this part of the mean, or nothing would hold its queue back. */
    private static final double LEAST_SHARE = 0.1;

    final boolean hasMaxima;
    /** Whether it matters when a job runs, and not only where and after which other. */
    final boolean timeMatters;
    /** Whether the order of {@link Item#rank} is the best for any machine, so that only assignments need a search. */
    final boolean ranksAreOptimal;

    long latenessReference;

    private final Instance instance;
    private final Costs costs;
    /** By machine, in proportion to its price; they sum to 1. */
    private final double[] share;

    private final SoftMaximum makespan;
    private final SoftMaximum lateness;
    private long makespanReference;
    private double workCost;

    /** A guide to whichever machines are in the set. */
    Guide(Instance instance, IndexSet machines) {
        this.instance = instance;
        costs = instance.costs;
        hasMaxima = costs.makespan > 0 || costs.maxLateness > 0;
        timeMatters = costs.usesDueDates() || costs.sumsOverJobs() || instance.hasReleases;
        ranksAreOptimal = !instance.hasSetups && !instance.hasReleases && !costs.sumsOverJobs();
        double[] prices = instance.market().prices.of;
        double least = LEAST_SHARE * Arrays.stream(prices).average().orElseThrow();
        double total =
                Arrays.stream(prices).map(price -> Math.max(price, least)).sum();
        share = Arrays.stream(prices)
                .map(price -> Math.max(price, least) / total)
                .toArray();
        makespan = new SoftMaximum(costs.makespan, share, machines);
        lateness = new SoftMaximum(costs.maxLateness, share, machines);
    }

    /** Begins a round. Each lane must then be {@link #prepare}d, filled and {@link #note}d, and the guide softened. */
    void begin(Totals reference, Heat heat) {
        makespanReference = reference.makespan;
        latenessReference = costs.maxLateness > 0 ? reference.maxLateness : 0;
        workCost = heat.workCost() * share.length;
    }

    void prepare(Lane lane) {
        long pinned = instance.start[lane.machine].maxLateness;
        lane.endReference = lane.clock.roughWorkBy(makespanReference);
        lane.slots[0].lateness =
                pinned == Totals.NONE ? -Item.NEVER : (long) ((pinned - latenessReference) / lane.clock.stretch());
    }

    void soften(Heat heat) {
        makespan.soften(heat.softness());
        lateness.soften(heat.softness());
    }

    /** Makes an item the given lot on the lane's machine, and says whether the machine can run it. */
    boolean fill(Item item, int lot, long quantity, boolean split, Lane lane) {
        int job = instance.lots.jobOf[lot];
        item.duration = instance.duration(job, lane.machine, quantity);
        item.lot = lot;
        item.job = job;
        item.product = instance.product[job];
        item.quantity = quantity;
        item.release = instance.hasReleases ? instance.releaseWork.on(lane.machine, job) : 0;
        item.shared = split && costs.sumsOverJobs();
        item.freeUntil = Item.NEVER;
        item.lateFrom = Item.NEVER;
        if (timeMatters) {
            fillDates(item, job, lane);
        }
        return item.duration >= 0;
    }

    /** Takes account of a lane that has changed. */
    void note(Lane lane) {
        Slot last = lane.last();
        lane.value = last.cost + workValue(lane, last.setups, last.busy);
        makespan.set(lane.machine, overrun(lane, lane.size, last.end));
        lateness.set(lane.machine, lateness(lane, last.lateness));
    }

    /** What a lane's setups and work add to the guide. */
    double workValue(Lane lane, long setups, long busy) {
        return (double) costs.setupTime * setups + workCost * share[lane.machine] * busy;
    }

    /** What the two maxima add to the guide. */
    double maxima() {
        return makespan.cost() + lateness.cost();
    }

    /** What they would rise by with two valued drafts, or with one that is given twice. */
    double maximaChange(Draft one, Draft other) {
        Lane a = one.lane;
        Lane b = other.lane;
        return makespan.change(a.machine, overrun(a, one.size, one.end), b.machine, overrun(b, other.size, other.end))
                + lateness.change(a.machine, lateness(a, one.lateness), b.machine, lateness(b, other.lateness));
    }

    private void fillDates(Item item, int job, Lane lane) {
        long due = instance.due[job];
        if (costs.sumsOverJobs() && !item.shared && instance.weight[job] > 0) {
            item.freeUntil = costs.flowTime > 0 ? -1 : instance.dueWork.on(lane.machine, job);
        }
        if (costs.maxLateness > 0 && due != Instance.NO_DUE) {
            item.lateFrom = lane.clock.roughWorkBy(due + latenessReference);
        }
        if (costs.usesDueDates()) {
            item.rank = (double) due;
        } else {
            item.rank = costs.flowTime > 0 ? item.duration / (instance.weight[job] + 1e-9) : (double) item.release;
        }
    }

    /** A machine without free jobs ends with its pinned ones, however late it becomes available. */
    private double overrun(Lane lane, int size, long end) {
        return size == 0
                ? (double) (instance.start[lane.machine].makespan - makespanReference)
                : (end - lane.endReference) * lane.clock.stretch();
    }

    /** Machines without a due date all get one value, low but precise enough to add to. */
    private static double lateness(Lane lane, long ticks) {
        return Math.max(ticks * lane.clock.stretch(), -0x1p44);
    }
}
