package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Lots;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.parallel.search.core.SetupTimes;
import dev.telar.search.FastRandom;
import org.jspecify.annotations.Nullable;

/**
 * A move between queues: a block of lots goes after another lot, and may send the block that was there to its own
 * place. The move is first made on the links of the queues alone, where {@link #estimate} can judge it without timing
 * the list.
 */
final class QueueEdit {

    /** The share of moves in which lots that are dragged along pass others on their machines. */
    private static final double PASSING = 0.3;

    /** The share in which a lot gets any turn on its resources that its queue allows, and not that of its time. */
    private static final double ANYWHERE = 0.3;

    private final Window window;
    private final TimedList list;
    private final CoupledLots lots;
    private final SerialGenerator generator;
    private final int[] previous;
    private final int[] next;

    /** The block's ends and machine, and the lots that were before and after it. */
    private int first;

    private int last;
    private int machine;
    private int before;
    private int after;

    /** The same for the place that it goes to. If no block is there, its first and last lot are -1. */
    private int otherFirst;

    private int otherLast;
    private int otherMachine;
    private int otherBefore;
    private int otherAfter;

    QueueEdit(Window window) {
        this.window = window;
        list = window.list;
        lots = list.lots;
        generator = list.generator;
        previous = list.previous;
        next = list.next;
    }

    /**
     * Relinks the queues, and returns whether it could. The block goes after the anchor, on the anchor's machine.
     * Unless {@code swappedLast} is -1, the lots from the anchor's next up to that one take the block's place.
     */
    boolean link(int blockFirst, int blockLast, int anchor, int anchorMachine, int swappedLast) {
        first = blockFirst;
        last = blockLast;
        machine = generator.machine[first];
        before = previous[first];
        after = next[last];
        otherFirst = swappedLast < 0 ? -1 : next[anchor];
        otherLast = swappedLast;
        otherMachine = anchorMachine;
        otherBefore = anchor;
        otherAfter = next[swappedLast < 0 ? anchor : swappedLast];
        boolean apart = list.position[otherAfter] < list.position[first] || list.position[anchor] > list.position[last];
        if (machine == otherMachine
                ? !apart
                : !fits(first, last, otherMachine) || (swappedLast >= 0 && !fits(otherFirst, otherLast, machine))) {
            return false;
        }
        join(before, otherFirst, otherLast, after);
        join(otherBefore, first, last, otherAfter);
        return true;
    }

    /** Puts the links back as they were. */
    void unlink() {
        join(otherBefore, otherFirst, otherLast, otherAfter);
        join(before, first, last, after);
    }

    /**
     * About what the move would cost: the changed stretches of the queues are timed as if every job arrived as it now
     * does and no resource were short, and all that comes after them counts by its {@link DelayPrices}.
     */
    double estimate() {
        int otherOld = otherLast < 0 ? otherBefore : otherLast;
        if (machine != otherMachine) {
            return estimate(machine, before, after, last) + estimate(otherMachine, otherBefore, otherAfter, otherOld);
        }
        return list.position[otherBefore] < list.position[first]
                ? estimate(machine, otherBefore, after, last)
                : estimate(machine, before, otherAfter, otherOld);
    }

    /** Makes the move on the list, as a trial. */
    void apply(FastRandom random) {
        boolean keepQueues = !random.chance(PASSING);
        boolean anywhere = random.chance(ANYWHERE);
        if (otherFirst >= 0) {
            assign(otherFirst, otherLast, machine);
        }
        assign(first, last, otherMachine);
        place(first, last, keepQueues, anywhere ? random : null);
        if (otherFirst >= 0) {
            place(otherFirst, otherLast, keepQueues, anywhere ? random : null);
        }
    }

    /**
     * Whether the lot may go to the machine. Lots of a split job must all be in the window, where no other thread moves
     * them.
     */
    boolean fits(int lot, int target) {
        Lots all = lots.instance.lots;
        for (int other = all.firstSibling(lot), end = other + all.siblingCount(lot); other < end; other++) {
            if (other != lot
                    && (!window.contains(other)
                            || (generator.quantity[other] > 0 && generator.machine[other] == target))) {
                return false;
            }
        }
        return lots.option(lot, target) >= 0;
    }

    private boolean fits(int from, int to, int target) {
        int lot = from;
        while (lot != to && fits(lot, target)) {
            lot = next[lot];
        }
        return fits(lot, target);
    }

    /** Links a block, or with ends of -1 nothing, between two lots. */
    private void join(int left, int from, int to, int right) {
        next[left] = from < 0 ? right : from;
        previous[right] = from < 0 ? left : to;
        if (from >= 0) {
            previous[from] = left;
            next[to] = right;
        }
    }

    /** The stretch lies between {@code left} and {@code right}, and used to end with {@code oldLast}. */
    private double estimate(int on, int left, int right, int oldLast) {
        SetupTimes setups = lots.instance.setups[on];
        JobCosts costs = window.costs;
        double change = 0;
        long time = list.end[left];
        int prior = left;
        for (int lot = next[left]; lot != right; lot = next[lot]) {
            long setup = setups.between(lots.family[prior], lots.family[lot]);
            long duration = generator.machine[lot] == on
                    ? generator.duration[lot]
                    : lots.duration(lot, lots.option(lot, on), generator.quantity[lot]);
            time = generator.finishOn(
                    on, Math.max(generator.finishOn(on, time, setup), generator.arrival(lot)), duration);
            change += costs.ofLot(setup, duration)
                    - costs.ofLot(list.setup[lot], generator.duration[lot])
                    + window.estimateOfEnd(lot, time)
                    - window.estimateOfEnd(lot, list.end[lot]);
            prior = lot;
        }
        if (right != list.tail) {
            long setup = setups.between(lots.family[prior], lots.family[right]);

            change += costs.ofLot(setup, 0)
                    - costs.ofLot(list.setup[right], 0)
                    + window.estimateOfReady(right, generator.finishOn(on, time, setup))
                    - window.estimateOfReady(right, window.prices.machineReady(right, oldLast));
        }
        return change;
    }

    private void assign(int from, int to, int target) {
        for (int lot = from; machine != otherMachine && lot != next[to]; lot = next[lot]) {
            list.assign(lot, lots.option(lot, target), generator.quantity[lot]);
        }
    }

    /**
     * Moves each lot of a block between its neighbours in the list, as little as it can, or else to the place of its
     * time.
     */
    private void place(int from, int to, boolean keepQueues, @Nullable FastRandom random) {
        int right = next[to];
        long time = list.end[previous[from]];
        for (int lot = from; lot != right; lot = next[lot]) {
            int at = list.position[lot];
            int low = Math.max(window.from - 1, list.position[previous[lot]]);
            int high = Math.max(low + 1, Math.min(window.to, list.position[right]));
            // The lot is to go before the one that is now at this position.
            int slot = Math.max(low + 1, Math.min(high, at));
            if (lots.resources.areUsed) {
                slot = random != null ? low + 1 + random.nextInt(high - low) : slotAt(time, low + 1, high);
                time += generator.duration[lot];
            }
            list.shift(lot, slot > at ? slot - 1 : slot, keepQueues);
        }
    }

    private int slotAt(long time, int low, int high) {
        int slot = low;
        while (slot < high && list.begin[list.order[slot]] < time) {
            slot++;
        }
        return slot;
    }
}
