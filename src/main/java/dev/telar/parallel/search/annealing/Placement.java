package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.SetupTimes;
import dev.telar.search.FastRandom;

/**
 * Chooses the blocks that moves take, and where they go: near a given position, where setups are shortest and
 * {@link LotOnMachine#rank}s are in order.
 */
final class Placement {

    private static final int REACH = 10;
    private static final int LONGEST_BLOCK = 8;
    private static final double CAMPAIGN = 0.2;

    private final FastRandom random;
    private final boolean ranked;
    private final double singleShare;
    /** The share of placements that take the given position as it is, which keeps every order reachable. */
    private final double blindShare;

    /** The machine being looked at, and the block that is left out of it. */
    private MachineSequence sequence;

    private int hole;
    private int length;

    Placement(AnnealingState state, FastRandom random) {
        this.random = random;
        ranked = state.surrogate.timeMatters;
        singleShare = state.surrogate.ranksAreOptimal ? 0.85 : 0.6;
        blindShare = state.surrogate.ranksAreOptimal ? 0.005 : 0.2;
        sequence = state.sequences[0];
    }

    /** The length of a block from a position on: mostly one lot, sometimes a few, sometimes a run of one product. */
    int blockLength(MachineSequence from, int position, int most) {
        if (random.chance(singleShare)) {
            return 1;
        }
        int room = Math.min(most, from.size - position + 1);
        int campaign = 1;
        if (!from.setupTimes.isNone() && random.chance(CAMPAIGN)) {
            while (campaign < room && from.summaries[position + campaign].product == from.summaries[position].product) {
                campaign++;
            }
        }
        int few = 2 + Math.abs(random.offset(Math.min(LONGEST_BLOCK, 1 + from.size / 5)));
        return campaign > 1 ? campaign : Math.min(room, few);
    }

    /**
     * The position for the lots from {@code first} to {@code last}, counted in the queue as it is without {@code gap}
     * lots from {@code gapAt} on.
     */
    int choose(MachineSequence target, int gapAt, int gap, int near, LotOnMachine first, LotOnMachine last) {
        sequence = target;
        hole = gapAt;
        length = gap;
        int end = sequence.size - length + 1;
        int position = Math.max(1, Math.min(end, near));
        if (random.chance(blindShare)) {
            return position;
        }
        if (!sequence.setupTimes.isNone()) {
            position = cheapestSetup(position, end, first.product, last.product);
        }
        return ranked ? byRank(position, end, first, last) : position;
    }

    private int cheapestSetup(int near, int end, int firstProduct, int lastProduct) {
        SetupTimes setups = sequence.setupTimes;
        int best = near;
        long least = Long.MAX_VALUE;
        int from = Math.max(1, near - REACH);
        int to = Math.min(end, near + REACH);
        int before = summary(from - 1).product;
        for (int position = from; position <= to; position++) {
            long added = setups.into(firstProduct, before);
            if (position < end) {
                PositionSummary after = summary(position);
                long replaced = position == hole && length > 0 ? setups.between(before, after.product) : after.setup;
                added += setups.between(lastProduct, after.product) - replaced;
                before = after.product;
            }
            // Of equal setups the nearest wins.
            added = added * (REACH + 1) + Math.abs(position - near);
            if (added < least) {
                least = added;
                best = position;
            }
        }
        return best;
    }

    /** Slides past lots that belong on the other side, as far as that changes no setup. */
    private int byRank(int near, int end, LotOnMachine first, LotOnMachine last) {
        boolean free = sequence.setupTimes.isNone();
        int position = near;
        while (position > 1
                && item(position - 1).rank > first.rank
                && (free || item(position - 1).product == first.product)) {
            position--;
        }
        while (position < end && item(position).rank < last.rank && (free || item(position).product == last.product)) {
            position++;
        }
        return position;
    }

    private LotOnMachine item(int position) {
        return summary(position).item;
    }

    private PositionSummary summary(int position) {
        return sequence.summaries[position < hole ? position : position + length];
    }
}
