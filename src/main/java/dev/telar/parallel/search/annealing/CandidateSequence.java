package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import java.util.stream.Stream;

/**
 * The queue that a move would give one machine: segments of its present queue, and inserted lots.
 *
 * <p>A segment keeps its inner order and setups, so the move only shifts its first lot by some time x. The
 * {@link PositionSummary}s then give the segment's effect in constant time. Let b be the setups and durations after the
 * first lot, c the segment's present job costs, and g their derivative by time.
 *
 * <ul>
 *   <li>The segment ends at max(its present end, the first lot's new end + b) if x is positive, since idle time absorbs
 *       a delay. Otherwise it ends no sooner than its present end + x.
 *   <li>Its job costs are at least c + g y, where y is the least shift of any of its lots, because tardiness and flow
 *       time are convex in time.
 * </ul>
 *
 * <p>Without a calendar these estimates are never too high. They refuse most moves, and only the others are timed lot
 * by lot. Positions count from 1, as in {@link MachineSequence}.
 */
final class CandidateSequence {

    /** The most lots that one move can insert. */
    static final int MAX_NEW = 64;

    private static final int MAX_SEGMENTS = 6;

    MachineSequence sequence;
    /** Whether the last value was exact, even if only an estimate was asked for. */
    boolean exact;

    private final Instance instance;
    private final SurrogateObjective surrogate;
    private final SplitJobCosts splitCosts;
    private final boolean sumsOverJobs;
    private final boolean tracksLateness;

    /** Piece i is the segment from position first[i] to last[i]; or, if first[i] is 0, the lot inserted[last[i]]. */
    private final int[] first = new int[MAX_NEW + MAX_SEGMENTS];

    private final int[] last = new int[MAX_NEW + MAX_SEGMENTS];
    private final LotOnMachine[] inserted =
            Stream.generate(LotOnMachine::new).limit(MAX_NEW).toArray(LotOnMachine[]::new);
    private int pieces;
    private int insertedCount;
    /** The positions up to this one stay as they are. */
    private int head;

    /** The size of the candidate queue; and, during an evaluation, its end, lateness and job costs so far. */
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

    /** Starts an empty candidate for a machine. */
    void begin(MachineSequence target) {
        sequence = target;
        pieces = 0;
        insertedCount = 0;
        head = 0;
        size = 0;
    }

    /** Prepares a lot for insertion, and says whether the machine can run it. */
    boolean offer(int lot, long quantity, boolean split) {
        return surrogate.fill(inserted[insertedCount++], lot, quantity, split, sequence);
    }

    LotOnMachine firstOffered() {
        return inserted[0];
    }

    LotOnMachine lastOffered() {
        return inserted[insertedCount - 1];
    }

    /** Appends the present positions from {@code from} up to, and without, {@code to}. */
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

    /**
     * Builds the whole candidate: the present queue without {@code length} lots from position {@code hole} on, and with
     * the offered lots at position {@code at}.
     */
    void exchange(int hole, int length, int at) {
        // The position "at" counts in the queue as it is once the lots are removed.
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
     * The change in {@link MachineSequence#value}. If {@code thorough} it is exact, unless it is sure to exceed the
     * limit. Otherwise it may be a low estimate.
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

    /**
     * Lists the lots after the unchanged head, and returns their number. Inserted lots are first copied into
     * {@code byLot}, since the next move reuses their objects.
     */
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

    /** Adds a segment whose first lot has just been timed. */
    private void addSegment(int from, int to, boolean thorough, double maxCost) {
        PositionSummary[] summaries = sequence.summaries;
        if (isSummaryExact(from, to)) {
            addFromSummaries(from, to);
        } else if (!thorough && from < to && summaries[to].countedAsSplit == summaries[from - 1].countedAsSplit) {
            exact = false;
            addFromSummaries(from, to);
        } else {
            walk(from, to, maxCost);
        }
    }

    /**
     * Whether the summaries give the segment's effect exactly. They do if it is not shifted at all. They also do if all
     * its lots cost nothing before and after the shift, and no release can stop an advance unseen. Lateness and the
     * effect of releases are summarised only for the tail of a queue.
     */
    private boolean isSummaryExact(int from, int to) {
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
        boolean costsNothing = !sumsOverJobs
                || (end <= start.latestEnd
                        && stop.cost == before.cost
                        && stop.slope == before.slope
                        && stop.countedAsSplit == before.countedAsSplit);
        return costsNothing && (isTail || end > start.end || !instance.hasReleases);
    }

    private void addFromSummaries(int from, int to) {
        PositionSummary before = sequence.summaries[from - 1];
        PositionSummary start = sequence.summaries[from];
        PositionSummary stop = sequence.summaries[to];
        long firstEnd = end;
        long shift = firstEnd - start.end;
        // Idle time absorbs a delay. An advance is assumed to reach the last lot, though a release may stop it.
        end = shift > 0 ? Math.max(stop.end, firstEnd + stop.busy - start.busy) : stop.end + shift;
        if (to == sequence.size && instance.hasReleases) {
            end = Math.max(firstEnd + stop.busy - start.busy, shift < 0 ? start.endFloor : end);
        }
        if (sumsOverJobs) {
            cost += estimate(before, stop, shift > 0 ? end - stop.end : shift);
            if (to == sequence.size && firstEnd > start.latestEnd) {
                // A job that was on time becomes at least this late, and its weight is at least 1.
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

    /**
     * A low estimate of a segment's job costs after a shift: their tangent, c + g x. The count of late jobs is not
     * convex, so with that term an advance is assumed to save everything. Under a calendar the estimate may be too
     * high.
     */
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
                addFromSummaries(position, to);
                return;
            }
            count(summary.item);
        }
    }

    private void count(LotOnMachine item) {
        cost += sequence.costAt(item, end);
        lateness = Math.max(lateness, end - item.lateFrom);
        if (item.countedAsSplit) {
            splitCosts.propose(item.lot, sequence.clock.endOf(end));
        }
    }
}
