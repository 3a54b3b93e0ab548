package dev.telar.parallel.search;

import dev.telar.search.FastRandom;

/** Drafts a move within one machine. Each is an exchange of two blocks, one of which may be empty. */
final class Reorderer {

    private static final double RECONNECT = 0.7;
    private static final double SWAP = 0.3;
    private static final double PLACE = 0.3;
    private static final double FAR = 0.3;
    private static final int REACH = 12;
    private static final int CUTS_TRIED = 6;

    private final Floor floor;
    private final Placement placement;
    private final FastRandom random;

    Reorderer(Floor floor, Placement placement, FastRandom random) {
        this.floor = floor;
        this.placement = placement;
        this.random = random;
    }

    boolean propose(Lane lane, int position) {
        if (!lane.setupTimes.isNone() && random.chance(RECONNECT)) {
            return reconnect(lane, position);
        }
        int length = placement.blockLength(lane, position, lane.size);
        // The target counts in the queue as it is without the block.
        int target = position + random.offset(reach(lane));
        if (target < 1 || target > lane.size - length + 1 || target == position) {
            return false;
        }
        if (random.chance(SWAP)) {
            int partner = target < position ? target : target + length - 1;
            int partnerLength = placement.blockLength(lane, partner, target < position ? position - target : lane.size);
            return exchange(lane, position, length, partner, partnerLength);
        }
        if (random.chance(PLACE)) {
            target = placement.choose(
                    lane, position, length, target, lane.item(position), lane.item(position + length - 1));
        }
        return target != position && exchange(lane, position, length, target < position ? target : target + length, 0);
    }

    /**
     * The 3-opt move that keeps directions: two neighbouring blocks change places. Three random cuts would seldom all
     * make short setups, so the second and third are each the best of a few.
     */
    private boolean reconnect(Lane lane, int first) {
        if (first == lane.size) {
            return false;
        }
        int second = secondCut(lane, first);
        return exchange(lane, first, second - first, second, thirdCut(lane, first, second) - second);
    }

    private int secondCut(Lane lane, int first) {
        Slot[] slots = lane.slots;
        int range = Math.min(reach(lane), lane.size - first);
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < CUTS_TRIED; i++) {
            int cut = first + 1 + random.nextInt(range);
            long added = lane.setupTimes.between(slots[first - 1].product, slots[cut].product) - slots[cut].setup;
            if (added < least) {
                least = added;
                best = cut;
            }
        }
        return best;
    }

    private int thirdCut(Lane lane, int first, int second) {
        Slot[] slots = lane.slots;
        int range = Math.min(reach(lane), lane.size + 1 - second);
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < CUTS_TRIED; i++) {
            int cut = second + 1 + random.nextInt(range);
            long added = lane.setupTimes.into(slots[first].product, slots[cut - 1].product);
            if (cut <= lane.size) {
                added += lane.setupTimes.between(slots[second - 1].product, slots[cut].product) - slots[cut].setup;
            }
            if (added < least) {
                least = added;
                best = cut;
            }
        }
        return best;
    }

    private int reach(Lane lane) {
        return random.chance(FAR) ? lane.size : Math.min(REACH, lane.size);
    }

    private boolean exchange(Lane lane, int early, int earlyLength, int late, int lateLength) {
        if (late < early) {
            return exchange(lane, late, lateLength, early, earlyLength);
        }
        floor.begin(lane);
        Draft draft = floor.one;
        draft.keep(1, early);
        draft.keep(late, late + lateLength);
        draft.keep(early + earlyLength, late);
        draft.keep(early, early + earlyLength);
        draft.keep(late + lateLength, lane.size + 1);
        return true;
    }
}
