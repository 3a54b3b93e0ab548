package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.SetupTimes;
import dev.telar.parallel.search.core.WorkClock;
import java.util.Arrays;

/** One machine's queue in the annealer. Position 0 is the machine's starting state, and its lots are at 1 to size. */
final class MachineSequence {

    final int machine;
    final SetupTimes setupTimes;
    final WorkClock clock;

    /** The makespan and the maximum lateness of the machine's pinned lots. */
    final long pinnedMakespan;

    final long pinnedLateness;

    PositionSummary[] summaries;
    int size;

    /** What the machine adds to the surrogate objective, apart from the maxima. */
    double value;
    /** The best plan's makespan, on this machine's working clock. */
    long endReference;
    /** Its true makespan, on the wall clock. */
    long makespan;
    /**
     * The machine's maximum lateness, as L + max (W(C) - W(d + L)). Here L is the best plan's maximum lateness, C and d
     * are a job's end and due date, and W converts to the working clock. Without a calendar this is exact. With one, it
     * still lies on the right side of L.
     */
    long maxLateness;

    private final Instance instance;
    private final SurrogateObjective surrogate;

    MachineSequence(Instance instance, SurrogateObjective surrogate, int machine) {
        this.instance = instance;
        this.surrogate = surrogate;
        this.machine = machine;
        setupTimes = instance.setups[machine];
        clock = instance.clock[machine];
        pinnedMakespan = Math.max(0, instance.pinnedMaximum(Term.MAKESPAN, machine));
        pinnedLateness = instance.pinnedMaximum(Term.MAX_LATENESS, machine);
        LotOnMachine start = new LotOnMachine();
        start.product = instance.start[machine].product;
        summaries = new PositionSummary[] {new PositionSummary(start)};
        summaries[0].product = start.product;
        summaries[0].end = instance.start[machine].work;
    }

    LotOnMachine item(int position) {
        return summaries[position].item;
    }

    PositionSummary last() {
        return summaries[size];
    }

    /** When a lot ends if the machine is free at a tick and then needs this setup. */
    long endAfter(long free, long setup, LotOnMachine item) {
        return instance.startAfter(free, setup, item.release) + item.duration;
    }

    /** The first position whose lot ends after a tick; past the last lot if none does. */
    int positionAfter(long tick) {
        int low = 1;
        for (int high = size + 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (summaries[middle].end <= tick) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** What a lot that ends at a tick adds to the sums over jobs. */
    double costAt(LotOnMachine item, long end) {
        return end <= item.noCostUntil ? 0 : instance.objective.ofJob(instance, item.job, clock.endOf(end));
    }

    /** Replaces everything from a position on by these lots, and renews the summaries. */
    void replaceFrom(int position, LotOnMachine[] items, int count) {
        size = position - 1 + count;
        if (size >= summaries.length) {
            int known = summaries.length;
            summaries = Arrays.copyOf(summaries, 2 * size);
            for (int i = known; i < summaries.length; i++) {
                summaries[i] = new PositionSummary(summaries[0].item);
            }
        }
        for (int i = 0; i < count; i++) {
            summaries[position + i].item = items[i];
            items[i].machine = machine;
            items[i].position = position + i;
        }
        summariseHeads(position);
        if (surrogate.timeMatters) {
            summariseTails();
        }
        if (surrogate.hasMaxima) {
            measureMaxima();
        }
    }

    int[] lots() {
        int[] lots = new int[size];
        Arrays.setAll(lots, i -> summaries[i + 1].item.lot);
        return lots;
    }

    private void summariseHeads(int from) {
        for (int position = from; position <= size; position++) {
            PositionSummary before = summaries[position - 1];
            PositionSummary summary = summaries[position];
            LotOnMachine item = summary.item;
            long setup = setupTimes.between(before.item.product, item.product);
            summary.end = endAfter(before.end, setup, item);
            summary.product = item.product;
            summary.setup = setup;
            summary.setups = before.setups + setup;
            summary.busy = before.busy + setup + item.duration;
            summary.lateness = Math.max(before.lateness, summary.end - item.lateFrom);
            summary.countedAsSplit = before.countedAsSplit + (item.countedAsSplit ? 1 : 0);
            summary.cost = before.cost;
            summary.slope = before.slope;
            if (summary.end > item.noCostUntil) {
                long end = clock.endOf(summary.end);
                summary.cost += instance.objective.ofJob(instance, item.job, end);
                summary.slope += instance.objective.slope(instance, item.job, end);
            }
        }
    }

    private void summariseTails() {
        long latestEnd = LotOnMachine.NEVER;
        long latenessOffset = -LotOnMachine.NEVER;
        long latenessFloor = -LotOnMachine.NEVER;
        long endFloor = 0;
        for (int position = size; position > 0; position--) {
            PositionSummary summary = summaries[position];
            PositionSummary before = summaries[position - 1];
            LotOnMachine item = summary.item;
            summary.latestEnd = summary.end <= item.noCostUntil ? Math.min(latestEnd, item.noCostUntil) : latestEnd;
            summary.latenessOffset = Math.max(latenessOffset, -item.lateFrom);
            summary.latenessFloor = latenessFloor;
            summary.endFloor = endFloor;
            long step = summary.busy - before.busy;
            latestEnd = summary.latestEnd - step;
            latenessOffset = summary.latenessOffset + step;
            if (instance.hasReleases) {
                long earliest = endAfter(0, summary.setup, item);
                latenessFloor = Math.max(latenessFloor, earliest + summary.latenessOffset);
                endFloor = Math.max(endFloor, earliest + last().busy - summary.busy);
            }
        }
    }

    private void measureMaxima() {
        makespan = size == 0 ? pinnedMakespan : clock.endOf(last().end);
        maxLateness = Math.max(pinnedLateness, last().lateness + surrogate.latenessReference);
    }
}
