package dev.telar.parallel.search;

import dev.telar.search.FastRandom;

/** Drafts the move of a block of lots to another machine, or its swap with a block there. */
final class Transferrer {

    private static final double SWAP = 0.5;
    private static final int PARTNERS = 3;
    /** How much a partner's difference in length counts against it, beside the priced work that it wastes. */
    private static final double MISFIT = 0.1;

    private final Floor floor;
    private final Placement placement;
    private final FastRandom random;
    private final double[] prices;

    Transferrer(Floor floor, Placement placement, FastRandom random) {
        this.floor = floor;
        this.placement = placement;
        this.random = random;
        prices = floor.instance.market().prices.of;
    }

    boolean propose(Lane from, int position, Lane to, int near) {
        int length = placement.blockLength(from, position, Draft.MOST_NEW);
        floor.begin(from, to);
        if (!offer(floor.other, from, position, length)) {
            return false;
        }
        if (to.size == 0 || !random.chance(SWAP)) {
            floor.one.exchange(position, length, position);
            place(floor.other, near, 0);
            return true;
        }
        int partner = length == 1 ? partner(from, to, Math.min(near, to.size)) : Math.min(near, to.size);
        int partnerLength = placement.blockLength(to, partner, Draft.MOST_NEW);
        if (!offer(floor.one, to, partner, partnerLength)) {
            return false;
        }
        place(floor.one, position, length);
        place(floor.other, partner, partnerLength);
        return true;
    }

    /** Of a few items from a position on, the one that is cheapest to take to the first lane in return. */
    private int partner(Lane from, Lane to, int near) {
        int best = near;
        double least = Double.POSITIVE_INFINITY;
        long incoming = floor.other.firstOffered().duration;
        for (int position = near; position <= Math.min(to.size, near + PARTNERS - 1); position++) {
            Item item = to.item(position);
            if (floor.instance.durations.canRun(item.job, from.machine)) {
                double there = floor.instance.durations.unrounded(item.job, from.machine) * prices[from.machine];
                double here = (item.duration - MISFIT * Math.abs(item.duration - incoming)) * prices[to.machine];
                if (there - here < least) {
                    least = there - here;
                    best = position;
                }
            }
        }
        return best;
    }

    private boolean offer(Draft draft, Lane from, int position, int length) {
        for (int i = position; i < position + length; i++) {
            Item item = from.item(i);
            boolean split = floor.isSplit(item.job);
            if (!draft.offer(item.lot, item.quantity, split)
                    || (split && floor.lotOn(item.job, draft.lane.machine) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** Completes a draft: a block leaves, and the offered items go somewhere near its place. */
    private void place(Draft draft, int hole, int length) {
        draft.exchange(
                hole,
                length,
                placement.choose(draft.lane, hole, length, hole, draft.firstOffered(), draft.lastOffered()));
    }
}
