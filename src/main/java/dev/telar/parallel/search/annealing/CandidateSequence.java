package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import java.util.stream.Stream;

/**
 * A queue that one lane might get: stretches of its present queue, and items brought in. Its value is first estimated
 * from the lane's summaries, in constant time for each stretch and erring low, which is enough to refuse most moves.
 * Only the rest are timed item by item.
 */
final class CandidateSequence {

    /** The most items that a draft can bring in. */
    static final int MAX_NEW = 64;

    private static final int MAX_SEGMENTS = 6;

    MachineSequence sequence;
    /** Whether the last value was exact, though perhaps only an estimate was asked for. */
    boolean exact;

    private final Instance instance;
    private final SurrogateObjective surrogate;
    private final SplitJobCosts splitCosts;
    private final boolean sumsOverJobs;
    private final boolean tracksLateness;

    /** A piece is the positions from first to last, or with a first of 0 the new item whose index is last. */
    private final int[] first = new int[MAX_NEW + MAX_SEGMENTS];

    private final int[] last = new int[MAX_NEW + MAX_SEGMENTS];
    private final LotOnMachine[] inserted =
            Stream.generate(LotOnMachine::new).limit(MAX_NEW).toArray(LotOnMachine[]::new);
    private int pieces;
    private int insertedCount;
    /** The positions up to this one stay as they are. */
    private int head;

    /** The size of the drafted queue; and its end, job costs and lateness so far in a valuation. */
    int size;

    long end;
    long lateness;
    private double cost;

    CandidateSequence(Instance instance, SurrogateObjective surrogate, SplitJobCosts splitCosts, MachineSequence any) {
        this.instance = instance;
        this.surrogate = surrogate;
        this.splitCosts = splitCosts;
        sequence = any;
        sumsOverJobs = instance.objective.sumsOverJobs();
        tracksLateness = instance.objective.maxLateness > 0;
    }

    /** Starts a draft for a lane, with no pieces and no items to bring in. */
    void begin(MachineSequence target) {
        sequence = target;
        pieces = 0;
        insertedCount = 0;
        head = 0;
        size = 0;
    }

    /** Readies a lot to be brought in, and says whether the machine can run it. */
    boolean offer(int lot, long quantity, boolean split) {
        return surrogate.fill(inserted[insertedCount++], lot, quantity, split, sequence);
    }

    LotOnMachine firstOffered() {
        return inserted[0];
    }

    LotOnMachine lastOffered() {
        return inserted[insertedCount - 1];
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
        for (int i = 0; i < insertedCount; i++) {
            first[pieces] = 0;
            last[pieces++] = i;
        }
        size += insertedCount;
        keep(at, hole);
        keep(Math.max(at, hole) + length, sequence.size + 1);
    }

    /**
     * The change in the lane's {@link MachineSequence#value}: exact if {@code thorough}, unless it is sure to exceed
     * the limit.
     */
    double change(boolean thorough, double limit) {
        PositionSummary[] summaries = sequence.summaries;
        PositionSummary kept = summaries[head];
        int product = kept.item.product;
        long setups = kept.setups;
        long busy = kept.busy;
        end = kept.end;
        cost = kept.cost;
        lateness = kept.lateness;
        exact = true;
        for (int piece = 0; piece < pieces; piece++) {
            int from = first[piece];
            LotOnMachine item = from == 0 ? inserted[last[piece]] : summaries[from].item;
            long setup = from == 0
                    ? sequence.setupTimes.into(item.product, product)
                    : sequence.setupTimes.between(product, item.product);
            setups += setup;
            busy += setup + item.duration;
            end = sequence.endAfter(end, setup, item);
            if (from == 0) {
                count(item);
                product = item.product;
            } else {
                PositionSummary to = summaries[last[piece]];
                setups += to.setups - summaries[from].setups;
                busy += to.busy - summaries[from].busy;
                product = to.item.product;
                addSegment(from, last[piece], thorough, limit + sequence.value);
            }
        }
        return cost + surrogate.workValue(sequence, setups, busy) - sequence.value;
    }

    /** Lists the items after the head, with the lasting item of each lot brought in, and says how many they are. */
    int list(LotOnMachine[] into, LotOnMachine[] byLot) {
        int count = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (first[piece] == 0) {
                LotOnMachine item = inserted[last[piece]];
                into[count++] = byLot[item.lot];
                byLot[item.lot].copy(item);
            }
            for (int position = first[piece]; position > 0 && position <= last[piece]; position++) {
                into[count++] = sequence.item(position);
            }
        }
        return count;
    }

    int firstChanged() {
        return head + 1;
    }

    /** Adds a stretch whose first item has just been timed. */
    private void addSegment(int from, int to, boolean thorough, double maxCost) {
        PositionSummary[] summaries = sequence.summaries;
        if (isSummarised(from, to)) {
            summarise(from, to);
        } else if (!thorough && from < to && summaries[to].shared == summaries[from - 1].shared) {
            exact = false;
            summarise(from, to);
        } else {
            walk(from, to, maxCost);
        }
    }

    /** Whether the summaries tell exactly what the stretch does when its first item ends at the running end. */
    private boolean isSummarised(int from, int to) {
        PositionSummary before = sequence.summaries[from - 1];
        PositionSummary start = sequence.summaries[from];
        PositionSummary stop = sequence.summaries[to];
        boolean isTail = to == sequence.size;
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
        PositionSummary before = sequence.summaries[from - 1];
        PositionSummary start = sequence.summaries[from];
        PositionSummary stop = sequence.summaries[to];
        long firstEnd = end;
        long shift = firstEnd - start.end;
        // Idle time absorbs a delay. An advance is taken to carry through, though a release may stop it.
        end = shift > 0 ? Math.max(stop.end, firstEnd + stop.busy - start.busy) : stop.end + shift;
        if (to == sequence.size && instance.hasReleases) {
            end = Math.max(firstEnd + stop.busy - start.busy, shift < 0 ? start.endFloor : end);
        }
        if (sumsOverJobs) {
            cost += estimate(before, stop, shift > 0 ? end - stop.end : shift);
            if (to == sequence.size && firstEnd > start.latestEnd) {
                // Some punctual job, of weight 1 at least, becomes this late.
                cost += (double) instance.objective.tardiness * (firstEnd - start.latestEnd)
                        + instance.objective.lateJobs;
            }
        }
        if (tracksLateness) {
            long own = to == sequence.size
                    ? Math.max(firstEnd + start.latenessOffset, start.latenessFloor)
                    : Math.max(firstEnd - start.item.lateFrom, end - stop.item.lateFrom);
            lateness = Math.max(lateness, own);
        }
    }

    /** Job costs are convex in time, so their tangent is below them; closed time and late jobs bend that rule. */
    private double estimate(PositionSummary before, PositionSummary stop, long shift) {
        double present = stop.cost - before.cost;
        double slope = stop.slope - before.slope;
        if (shift >= 0) {
            return present + shift * slope;
        }
        // An advance may carry a job back over a night, so it is credited with twice the average gain.
        double gain = sequence.clock.isAlwaysOpen() ? slope : 2 * slope * sequence.clock.wallPerWork();
        return instance.objective.lateJobs > 0 ? 0 : Math.max(0, present + shift * gain);
    }

    private void walk(int from, int to, double maxCost) {
        PositionSummary[] summaries = sequence.summaries;
        count(summaries[from].item);
        for (int position = from + 1; position <= to; position++) {
            PositionSummary summary = summaries[position];
            end = sequence.endAfter(end, summary.setup, summary.item);
            if (cost > maxCost) {
                return;
            }
            if (end == summary.end && (!tracksLateness || to == sequence.size)) {
                summarise(position, to);
                return;
            }
            count(summary.item);
        }
    }

    private void count(LotOnMachine item) {
        cost += sequence.costAt(item, end);
        lateness = Math.max(lateness, end - item.lateFrom);
        if (item.shared) {
            splitCosts.propose(item.lot, sequence.clock.endOf(end));
        }
    }
}
