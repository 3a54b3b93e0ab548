package dev.telar.parallel.search;

import java.util.Arrays;

/**
 * What the annealer minimises: the cost, made smooth and a sum over machines. A maximum is flat, since most moves do
 * not touch it, so makespan and lateness enter as a soft maximum, the sum of price x exp(value / softness). Priced work
 * counts a little too, which keeps room on the machines that matter. Both fade with the temperature.
 */
final class Guide {

    final boolean hasMaxima;
    /** Whether it matters when a job runs, and not only where and after which other. */
    final boolean timeMatters;
    /** Whether the order of {@link Item#rank} is the best for any machine, so that only assignments need a search. */
    final boolean ranksAreOptimal;
    /** Lateness is measured from this, which lets it be read off the working clock near the value that matters. */
    long latenessReference;

    private final Instance instance;
    private final Costs costs;
    /** By machine; they sum to 1. */
    private final double[] share;

    private long makespanReference;
    private double sharpness;
    private double highestEnd;
    private double highestLateness;

    Guide(Instance instance) {
        this.instance = instance;
        costs = instance.costs;
        hasMaxima = costs.makespan > 0 || costs.maxLateness > 0;
        timeMatters = costs.usesDueDates() || costs.sumsOverJobs() || instance.hasReleases;
        ranksAreOptimal = !instance.hasSetups && !instance.hasReleases && !costs.sumsOverJobs();
        double[] prices = instance.market().prices.of;
        double mean = Arrays.stream(prices).average().orElseThrow();
        double[] raised =
                Arrays.stream(prices).map(price -> Math.max(price, mean / 10)).toArray();
        double total = Arrays.stream(raised).sum();
        share = Arrays.stream(raised).map(price -> price / total).toArray();
    }

    /** Sets the references. Items and lanes must be made afresh after it. */
    void centreOn(Totals totals) {
        makespanReference = totals.makespan;
        latenessReference = costs.maxLateness > 0 ? totals.maxLateness : 0;
    }

    void reset(Lane lane) {
        long pinned = instance.start[lane.machine].maxLateness;
        lane.endReference = lane.clock.roughWorkBy(makespanReference);
        lane.slots[0].lateness =
                pinned == Totals.NONE ? -Item.NEVER : (long) ((pinned - latenessReference) / lane.clock.stretch());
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

    private void fillDates(Item item, int job, Lane lane) {
        long wallDue = instance.due[job];
        if (costs.sumsOverJobs() && !item.shared && instance.weight[job] > 0) {
            item.freeUntil = costs.flowTime > 0 ? -1 : instance.dueWork.on(lane.machine, job);
        }
        if (costs.maxLateness > 0 && wallDue != Instance.NO_DUE) {
            item.lateFrom = lane.clock.roughWorkBy(wallDue + latenessReference);
        }
        if (costs.usesDueDates()) {
            item.rank = (double) wallDue;
        } else {
            item.rank = costs.flowTime > 0 ? item.duration / (instance.weight[job] + 1e-9) : (double) item.release;
        }
    }

    /**
     * Weighs these lanes so that, as they stand, a delay on all of them costs what it does in the objective, and sets
     * their values. It is repeated often, since the soft maximum is only linearised.
     */
    void weigh(Lane[] lanes, int count, Heat heat) {
        sharpness = 1 / heat.softness();
        highestEnd = Double.NEGATIVE_INFINITY;
        highestLateness = Double.NEGATIVE_INFINITY;
        double shares = 0;
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            highestEnd = Math.max(highestEnd, overrun(lane, lane.size, lane.last().end));
            highestLateness = Math.max(highestLateness, lane.last().lateness * lane.clock.stretch());
            shares += share[lane.machine];
        }
        double ends = 0;
        double latenesses = 0;
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            ends += share[lane.machine] * endTerm(lane, lane.size, lane.last().end);
            latenesses += share[lane.machine] * latenessTerm(lane, lane.last().lateness);
        }
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            double weight = heat.softness() * shares * share[lane.machine];
            lane.workWeight = heat.workCost() * share[lane.machine] * share.length;
            lane.endWeight = costs.makespan * weight / ends;
            lane.latenessWeight = costs.maxLateness * weight / latenesses;
            revalue(lane);
        }
    }

    void revalue(Lane lane) {
        Slot last = lane.last();
        lane.value = last.cost + value(lane, lane.size, last.setups, last.busy, last.end, last.lateness);
    }

    /** The guide's value of a lane with these totals, but for the sums over jobs. */
    double value(Lane lane, int size, long setups, long busy, long end, long lateness) {
        double value = (double) costs.setupTime * setups + lane.workWeight * busy;
        if (costs.makespan > 0) {
            value += lane.endWeight * endTerm(lane, size, end);
        }
        if (costs.maxLateness > 0) {
            value += lane.latenessWeight * latenessTerm(lane, lateness);
        }
        return value;
    }

    private double endTerm(Lane lane, int size, long end) {
        return Exponential.of((overrun(lane, size, end) - highestEnd) * sharpness);
    }

    private double latenessTerm(Lane lane, long lateness) {
        return Exponential.of((lateness * lane.clock.stretch() - highestLateness) * sharpness);
    }

    /** A machine without free jobs ends with its pinned ones, however late it becomes available. */
    private double overrun(Lane lane, int size, long end) {
        return size == 0
                ? (double) (instance.start[lane.machine].makespan - makespanReference)
                : (end - lane.endReference) * lane.clock.stretch();
    }
}
