package dev.telar.parallel.search;

import java.util.Arrays;

/** One machine's queue in the annealer. Slot 0 is the machine's starting state, and items are in slots 1 to size. */
final class Lane {

    final int machine;
    final SetupTimes setupTimes;
    final WorkClock clock;
    Slot[] slots;
    int size;

    /** What the lane adds to the guide, apart from the maxima. */
    double value;
    /** The guide's makespan on this machine's clock. */
    long endReference;
    /** Its true makespan, on the wall clock. */
    long makespan;
    /** Its lateness, with what that differs from the guide's reference in working time. The sign of that is exact. */
    long maxLateness;

    private final Instance instance;
    private final Guide guide;

    Lane(Instance instance, Guide guide, int machine) {
        this.instance = instance;
        this.guide = guide;
        this.machine = machine;
        setupTimes = instance.setups[machine];
        clock = instance.clock[machine];
        Item start = new Item();
        start.product = instance.start[machine].product;
        slots = new Slot[] {new Slot(start)};
        slots[0].product = start.product;
        slots[0].end = instance.start[machine].work;
    }

    Item item(int position) {
        return slots[position].item;
    }

    Slot last() {
        return slots[size];
    }

    /** When an item ends if the machine is free at a tick and then needs this setup. */
    long endAfter(long free, long setup, Item item) {
        return Math.max(free + setup, instance.setupBeforeRelease ? item.release : item.release + setup)
                + item.duration;
    }

    /** The first position whose item ends after a tick; past the last item if none does. */
    int positionAfter(long tick) {
        int low = 1;
        for (int high = size + 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (slots[middle].end <= tick) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** What an item that ends at a tick adds to the sums over jobs. */
    double costAt(Item item, long end) {
        return end <= item.freeUntil ? 0 : instance.costs.ofJob(instance, item.job, clock.endOf(end));
    }

    /** Replaces everything from a position on by these items, and renews the summaries. */
    void replaceFrom(int position, Item[] items, int count) {
        size = position - 1 + count;
        if (size >= slots.length) {
            int known = slots.length;
            slots = Arrays.copyOf(slots, 2 * size);
            for (int i = known; i < slots.length; i++) {
                slots[i] = new Slot(slots[0].item);
            }
        }
        for (int i = 0; i < count; i++) {
            slots[position + i].item = items[i];
            items[i].machine = machine;
            items[i].position = position + i;
        }
        summariseHeads(position);
        if (guide.timeMatters) {
            summariseTails();
        }
        if (guide.hasMaxima) {
            measureMaxima();
        }
    }

    int[] lots() {
        int[] lots = new int[size];
        Arrays.setAll(lots, i -> slots[i + 1].item.lot);
        return lots;
    }

    private void summariseHeads(int from) {
        for (int position = from; position <= size; position++) {
            Slot before = slots[position - 1];
            Slot slot = slots[position];
            Item item = slot.item;
            long setup = setupTimes.between(before.item.product, item.product);
            slot.end = endAfter(before.end, setup, item);
            slot.product = item.product;
            slot.setup = setup;
            slot.setups = before.setups + setup;
            slot.busy = before.busy + setup + item.duration;
            slot.lateness = Math.max(before.lateness, slot.end - item.lateFrom);
            slot.shared = before.shared + (item.shared ? 1 : 0);
            slot.cost = before.cost;
            slot.slope = before.slope;
            if (slot.end > item.freeUntil) {
                long end = clock.endOf(slot.end);
                slot.cost += instance.costs.ofJob(instance, item.job, end);
                slot.slope += instance.costs.slope(instance, item.job, end);
            }
        }
    }

    private void summariseTails() {
        long latestEnd = Item.NEVER;
        long latenessOffset = -Item.NEVER;
        long latenessFloor = -Item.NEVER;
        long endFloor = 0;
        for (int position = size; position > 0; position--) {
            Slot slot = slots[position];
            Slot before = slots[position - 1];
            Item item = slot.item;
            slot.latestEnd = slot.end <= item.freeUntil ? Math.min(latestEnd, item.freeUntil) : latestEnd;
            slot.latenessOffset = Math.max(latenessOffset, -item.lateFrom);
            slot.latenessFloor = latenessFloor;
            slot.endFloor = endFloor;
            long step = slot.busy - before.busy;
            latestEnd = slot.latestEnd - step;
            latenessOffset = slot.latenessOffset + step;
            if (instance.hasReleases) {
                long earliest = endAfter(0, slot.setup, item);
                latenessFloor = Math.max(latenessFloor, earliest + slot.latenessOffset);
                endFloor = Math.max(endFloor, earliest + last().busy - slot.busy);
            }
        }
    }

    private void measureMaxima() {
        Cursor start = instance.start[machine];
        makespan = size == 0 ? start.makespan : clock.endOf(last().end);
        maxLateness = Math.max(start.maxLateness, last().lateness + guide.latenessReference);
    }
}
