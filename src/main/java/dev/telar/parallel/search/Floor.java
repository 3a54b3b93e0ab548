package dev.telar.parallel.search;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.search.IndexSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The machines that one annealer works on for a round, and the change to them that is being considered. It is a private
 * copy: the other machines stand as they were when the round began, so threads share nothing that changes.
 */
final class Floor {

    final Instance instance;
    final Guide guide;
    /** By lot. */
    final Item[] items;

    final long[] quantities;
    /** By machine; only those in {@link #machines} hold this round's queues. */
    final Lane[] lanes;

    final IndexSet machines;
    /** The lots on these machines, and the empty ones that this floor may fill. */
    final IndexSet lots;

    final Draft one;
    final Draft other;

    /** How many slots this round's moves have renewed. */
    long slotsRenewed;

    private final SplitLedger ledger;
    private final Lane[] group;
    /** By job: how many of its lots are not empty. */
    private final int[] lotsInUse;

    private final Item[] listed;
    private final Item[] otherListed;
    private boolean twoLanes;
    private int giver = -1;
    private int taker;
    private long amount;

    Floor(Instance instance) {
        this.instance = instance;
        int count = instance.lots.count;
        machines = new IndexSet(instance.machines);
        guide = new Guide(instance, machines);
        items = Stream.generate(Item::new).limit(count).toArray(Item[]::new);
        quantities = new long[count];
        lanes = IntStream.range(0, instance.machines)
                .mapToObj(k -> new Lane(instance, guide, k))
                .toArray(Lane[]::new);
        lots = new IndexSet(count);
        ledger = new SplitLedger(instance);
        one = new Draft(instance, guide, ledger, lanes[0]);
        other = new Draft(instance, guide, ledger, lanes[0]);
        group = lanes.clone();
        lotsInUse = new int[instance.jobs];
        listed = new Item[count];
        otherListed = new Item[count];
    }

    /** Takes over these machines of a timed plan. */
    void load(Schedule plan, int[] chosen, Totals reference, Heat heat) {
        guide.begin(reference, heat);
        slotsRenewed = 0;
        machines.clear();
        lots.clear();
        ledger.reset();
        Arrays.fill(lotsInUse, 0);
        Arrays.stream(chosen).forEach(machines::add);
        for (int lot = 0; lot < items.length; lot++) {
            items[lot].machine = PlanEditor.NOWHERE;
            quantities[lot] = plan.quantity(lot);
            lotsInUse[plan.jobOf(lot)] += quantities[lot] > 0 ? 1 : 0;
        }
        for (int i = 0; i < chosen.length; i++) {
            group[i] = lanes[chosen[i]];
            load(plan, group[i]);
        }
        for (int job : instance.freeJobs) {
            if (instance.lots.countOf(job) > 1) {
                loadLots(plan, job);
            }
        }
        ledger.accept();
        guide.soften(heat);
    }

    boolean isSplit(int job) {
        return lotsInUse[job] > 1;
    }

    int lotsInUse(int job) {
        return lotsInUse[job];
    }

    /** The job's lot on one of this floor's machines, or -1. */
    int lotOn(int job, int machine) {
        for (int lot = instance.lots.first[job]; lot < instance.lots.first[job + 1]; lot++) {
            if (items[lot].machine == machine) {
                return lot;
            }
        }
        return -1;
    }

    /** Begins a change to one lane. */
    void begin(Lane lane) {
        one.begin(lane);
        twoLanes = false;
        giver = -1;
    }

    /** Begins a change to two lanes. */
    void begin(Lane lane, Lane second) {
        begin(lane);
        other.begin(second);
        twoLanes = true;
    }

    /** Notes that the drafts hold two lots of one job with some quantity shifted between them. */
    void shift(int fromLot, int toLot, long quantity) {
        giver = fromLot;
        taker = toLot;
        amount = quantity;
    }

    /** What the drafted change adds to the guide: exactly, unless that is over the limit. */
    double change(double limit) {
        openLedger();
        double otherChange = twoLanes ? other.change(false, Double.POSITIVE_INFINITY) : 0;
        double estimate = one.change(false, Double.POSITIVE_INFINITY) + otherChange + ledger.change();
        double maxima = maximaChange();
        if (estimate + maxima > limit || (one.exact && (!twoLanes || other.exact))) {
            return estimate + maxima;
        }
        // The maxima are no lower than estimated, and split jobs cannot gain more than they cost.
        double room = limit - maxima + ledger.total();
        openLedger();
        double change = one.change(true, room - otherChange);
        if (twoLanes && change + otherChange <= room) {
            otherChange = other.change(true, room - change);
        }
        return change + otherChange > room
                ? Double.POSITIVE_INFINITY
                : change + otherChange + ledger.change() + maximaChange();
    }

    /** Makes the change that {@link #change} has just found within its limit. */
    void commit() {
        int count = one.list(listed, items);
        int otherCount = twoLanes ? other.list(otherListed, items) : 0;
        slotsRenewed += one.size + (twoLanes ? other.size : 0);
        if (giver >= 0) {
            lotsInUse[instance.lots.jobOf[giver]] +=
                    (quantities[taker] == 0 ? 1 : 0) - (quantities[giver] == amount ? 1 : 0);
            quantities[giver] -= amount;
            quantities[taker] += amount;
            items[giver].machine = quantities[giver] == 0 ? PlanEditor.NOWHERE : items[giver].machine;
        }
        one.lane.replaceFrom(one.firstChanged(), listed, count);
        guide.note(one.lane);
        if (twoLanes) {
            other.lane.replaceFrom(other.firstChanged(), otherListed, otherCount);
            guide.note(other.lane);
        }
        ledger.accept();
    }

    /** Adds the machines that the last change touched. */
    void addChanged(IndexSet changed) {
        changed.add(one.lane.machine);
        changed.add((twoLanes ? other : one).lane.machine);
    }

    /** The guide's value of these machines. */
    double value() {
        return ledger.total()
                + guide.maxima()
                + Arrays.stream(group, 0, machines.size())
                        .mapToDouble(lane -> lane.value)
                        .sum();
    }

    /** The cost of these machines, but for constants, and for closed time in {@link Lane#maxLateness}. */
    double cost() {
        Costs costs = instance.costs;
        double cost = ledger.total();
        long makespan = 0;
        long maxLateness = Totals.NONE;
        for (int i = 0; i < machines.size(); i++) {
            Lane lane = group[i];
            cost += lane.last().cost + (double) costs.setupTime * lane.last().setups;
            makespan = Math.max(makespan, lane.makespan);
            maxLateness = Math.max(maxLateness, lane.maxLateness);
        }
        // On machines without a due date lateness is out of range, and would drown the other terms.
        boolean dated = maxLateness > -Timeline.MOST_TICKS * 4;
        return cost + (double) costs.makespan * makespan + (dated ? (double) costs.maxLateness * maxLateness : 0);
    }

    private double maximaChange() {
        return guide.hasMaxima ? guide.maximaChange(one, twoLanes ? other : one) : 0;
    }

    /** Unless a draft brings them in as lots of a split job, the two lots of a shift leave the ledger. */
    private void openLedger() {
        ledger.withdraw();
        if (giver >= 0 && instance.costs.sumsOverJobs()) {
            ledger.propose(giver, Totals.NONE);
            ledger.propose(taker, Totals.NONE);
        }
    }

    private void load(Schedule plan, Lane lane) {
        int count = 0;
        for (int position = 0; position < plan.size(lane.machine); position++) {
            int lot = plan.lotAt(lane.machine, position);
            if (quantities[lot] > 0) {
                guide.fill(items[lot], lot, quantities[lot], isSplit(plan.jobOf(lot)), lane);
                lots.add(lot);
                listed[count++] = items[lot];
            }
        }
        guide.prepare(lane);
        lane.replaceFrom(1, listed, count);
        guide.note(lane);
    }

    /** A job's empty lots go to the floor that has its first lot in use, so no two floors fill the same one. */
    private void loadLots(Schedule plan, int job) {
        int from = instance.lots.first[job];
        int to = instance.lots.first[job + 1];
        int firstInUse = from;
        while (quantities[firstInUse] == 0) {
            firstInUse++;
        }
        for (int lot = from; lot < to; lot++) {
            if (quantities[lot] == 0 && lots.contains(firstInUse)) {
                lots.add(lot);
            } else if (quantities[lot] > 0 && isSplit(job) && instance.costs.sumsOverJobs()) {
                ledger.propose(lot, plan.endOf(lot));
            }
        }
    }
}
