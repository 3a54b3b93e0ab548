package dev.telar.parallel.search;

import java.util.stream.Stream;

/**
 * A queue that one lane might get: stretches of its present queue, and items brought in. Its value is first estimated
 * from the lane's summaries, in constant time for each stretch and erring low, which is enough to refuse most moves.
 * Only the rest are timed item by item.
 */
final class Draft {

    /** The most items that a draft can bring in. */
    static final int MOST_NEW = 64;

    private static final int MOST_STRETCHES = 6;

    Lane lane;
    /** Whether the last value was exact, though perhaps only an estimate was asked for. */
    boolean exact;

    private final Instance instance;
    private final Guide guide;
    private final SplitLedger ledger;
    private final boolean sumsOverJobs;
    private final boolean tracksLateness;

    /** A piece is the positions from first to last, or with a first of 0 the new item whose index is last. */
    private final int[] first = new int[MOST_NEW + MOST_STRETCHES];

    private final int[] last = new int[MOST_NEW + MOST_STRETCHES];
    private final Item[] brought = Stream.generate(Item::new).limit(MOST_NEW).toArray(Item[]::new);
    private int pieces;
    private int broughtCount;
    /** The positions up to this one stay as they are. */
    private int head;

    /** The size of the drafted queue; and its end, job costs and lateness so far in a valuation. */
    int size;

    long end;
    long lateness;
    private double cost;

    Draft(Instance instance, Guide guide, SplitLedger ledger, Lane any) {
        this.instance = instance;
        this.guide = guide;
        this.ledger = ledger;
        lane = any;
        sumsOverJobs = instance.costs.sumsOverJobs();
        tracksLateness = instance.costs.maxLateness > 0;
    }

    /** Starts a draft for a lane, with no pieces and no items to bring in. */
    void begin(Lane target) {
        lane = target;
        pieces = 0;
        broughtCount = 0;
        head = 0;
        size = 0;
    }

    /** Readies a lot to be brought in, and says whether the machine can run it. */
    boolean offer(int lot, long quantity, boolean split) {
        return guide.fill(brought[broughtCount++], lot, quantity, split, lane);
    }

    Item firstOffered() {
        return brought[0];
    }

    Item lastOffered() {
        return brought[broughtCount - 1];
    }

    /** Goes on with the lane's positions from {@code from} up to, and without, {@code to}. */
    void keep(int from, int to) {
        if (from >= to) {
            return;
        }
        size += to - from;
        if (pieces == 0 && from == head + 1) {
            head = to - 1;
        } else {
            first[pieces] = from;
            last[pieces++] = to - 1;
        }
    }

    /** The whole draft: the lane without {@code length} items from {@code hole} on, and the offered ones put in. */
    void exchange(int hole, int length, int at) {
        // The position counts in the queue as it is without the hole.
        keep(1, Math.min(at, hole));
        keep(hole + length, at + length);
        for (int i = 0; i < broughtCount; i++) {
            first[pieces] = 0;
            last[pieces++] = i;
        }
        size += broughtCount;
        keep(at, hole);
        keep(Math.max(at, hole) + length, lane.size + 1);
    }

    /**
     * The change in the lane's {@link Lane#value}: exact if {@code thorough}, unless it is sure to exceed the limit.
     */
    double change(boolean thorough, double limit) {
        Slot[] slots = lane.slots;
        Slot kept = slots[head];
        int product = kept.item.product;
        long setups = kept.setups;
        long busy = kept.busy;
        end = kept.end;
        cost = kept.cost;
        lateness = kept.lateness;
        exact = true;
        for (int piece = 0; piece < pieces; piece++) {
            int from = first[piece];
            Item item = from == 0 ? brought[last[piece]] : slots[from].item;
            long setup = from == 0
                    ? lane.setupTimes.into(item.product, product)
                    : lane.setupTimes.between(product, item.product);
            setups += setup;
            busy += setup + item.duration;
            end = lane.endAfter(end, setup, item);
            if (from == 0) {
                count(item);
                product = item.product;
            } else {
                Slot to = slots[last[piece]];
                setups += to.setups - slots[from].setups;
                busy += to.busy - slots[from].busy;
                product = to.item.product;
                stretch(from, last[piece], thorough, limit + lane.value);
            }
        }
        return cost + guide.workValue(lane, setups, busy) - lane.value;
    }

    /** Lists the items after the head, with the lasting item of each lot brought in, and says how many they are. */
    int list(Item[] into, Item[] byLot) {
        int count = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (first[piece] == 0) {
                Item item = brought[last[piece]];
                into[count++] = byLot[item.lot];
                byLot[item.lot].copy(item);
            }
            for (int position = first[piece]; position > 0 && position <= last[piece]; position++) {
                into[count++] = lane.item(position);
            }
        }
        return count;
    }

    int firstChanged() {
        return head + 1;
    }

    /** Adds a stretch whose first item has just been timed. */
    private void stretch(int from, int to, boolean thorough, double mostCost) {
        Slot[] slots = lane.slots;
        if (isSummarised(from, to)) {
            summarise(from, to);
        } else if (!thorough && from < to && slots[to].shared == slots[from - 1].shared) {
            exact = false;
            summarise(from, to);
        } else {
            walk(from, to, mostCost);
        }
    }

    /** Whether the summaries tell exactly what the stretch does when its first item ends at the running end. */
    private boolean isSummarised(int from, int to) {
        Slot before = lane.slots[from - 1];
        Slot start = lane.slots[from];
        Slot stop = lane.slots[to];
        boolean isTail = to == lane.size;
        if (tracksLateness && !isTail) {
            return false;
        }
        if (end == start.end) {
            return true;
        }
        boolean staysFree = !sumsOverJobs
                || (end <= start.latestEnd
                        && stop.cost == before.cost
                        && stop.slope == before.slope
                        && stop.shared == before.shared);
        return staysFree && (isTail || end > start.end || !instance.hasReleases);
    }

    private void summarise(int from, int to) {
        Slot before = lane.slots[from - 1];
        Slot start = lane.slots[from];
        Slot stop = lane.slots[to];
        long firstEnd = end;
        long shift = firstEnd - start.end;
        // Idle time absorbs a delay. An advance is taken to carry through, though a release may stop it.
        end = shift > 0 ? Math.max(stop.end, firstEnd + stop.busy - start.busy) : stop.end + shift;
        if (to == lane.size && instance.hasReleases) {
            end = Math.max(firstEnd + stop.busy - start.busy, shift < 0 ? start.endFloor : end);
        }
        if (sumsOverJobs) {
            cost += estimate(before, stop, shift > 0 ? end - stop.end : shift);
            if (to == lane.size && firstEnd > start.latestEnd) {
                // Some punctual job, of weight 1 at least, becomes this late.
                cost += (double) instance.costs.tardiness * (firstEnd - start.latestEnd) + instance.costs.lateJobs;
            }
        }
        if (tracksLateness) {
            long own = to == lane.size
                    ? Math.max(firstEnd + start.latenessOffset, start.latenessFloor)
                    : Math.max(firstEnd - start.item.lateFrom, end - stop.item.lateFrom);
            lateness = Math.max(lateness, own);
        }
    }

    /** Job costs are convex in time, so their tangent is below them; closed time and late jobs bend that rule. */
    private double estimate(Slot before, Slot stop, long shift) {
        double present = stop.cost - before.cost;
        double slope = stop.slope - before.slope;
        if (shift >= 0) {
            return present + shift * slope;
        }
        // An advance may carry a job back over a night, so it is credited with twice the average gain.
        double gain = lane.clock.isAlwaysOpen() ? slope : 2 * slope * lane.clock.stretch();
        return instance.costs.lateJobs > 0 ? 0 : Math.max(0, present + shift * gain);
    }

    private void walk(int from, int to, double mostCost) {
        Slot[] slots = lane.slots;
        count(slots[from].item);
        for (int position = from + 1; position <= to; position++) {
            Slot slot = slots[position];
            end = lane.endAfter(end, slot.setup, slot.item);
            if (cost > mostCost) {
                return;
            }
            if (end == slot.end && (!tracksLateness || to == lane.size)) {
                summarise(position, to);
                return;
            }
            count(slot.item);
        }
    }

    private void count(Item item) {
        cost += lane.costAt(item, end);
        lateness = Math.max(lateness, end - item.lateFrom);
        if (item.shared) {
            ledger.propose(item.lot, lane.clock.endOf(end));
        }
    }
}
