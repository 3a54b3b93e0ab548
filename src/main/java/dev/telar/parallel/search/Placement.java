package dev.telar.parallel.search;

/** Chooses where in a lane some items should go: near a position, where setups are short and ranks in order. */
final class Placement {

    private static final int REACH = (int) Knob.of("placeReach", 10);
    private static final double BLIND = Knob.of("blind", 0.2);

    private final FastRandom random;
    private final boolean ranked;

    private Lane lane;
    private int hole;
    private int length;

    Placement(Floor floor, FastRandom random) {
        this.random = random;
        ranked = floor.guide.needsTails;
        lane = floor.lanes[0];
    }

    /**
     * The position for the items from {@code first} to {@code last}, in the lane as it is without {@code gap} items
     * from {@code gapAt} on.
     */
    int choose(Lane target, int gapAt, int gap, int near, Item first, Item last) {
        lane = target;
        hole = gapAt;
        length = gap;
        int end = lane.size - length + 1;
        int position = Math.max(1, Math.min(end, near));
        if (random.chance(BLIND)) {
            return position;
        }
        if (!lane.setupTimes.isNone()) {
            position = cheapestSetup(position, end, first.product, last.product);
        }
        return ranked ? byRank(position, end, first, last) : position;
    }

    private int cheapestSetup(int near, int end, int firstProduct, int lastProduct) {
        SetupTimes setups = lane.setupTimes;
        int best = near;
        long least = Long.MAX_VALUE;
        int from = Math.max(1, near - REACH);
        int to = Math.min(end, near + REACH);
        int before = item(from - 1).product;
        for (int position = from; position <= to; position++) {
            long added = setups.between(before, firstProduct);
            if (position < end) {
                int after = item(position).product;
                added += setups.between(lastProduct, after) - setups.between(before, after);
                before = after;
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

    /** Slides past items that belong on the other side, as far as that changes no setup. */
    private int byRank(int near, int end, Item first, Item last) {
        boolean free = lane.setupTimes.isNone();
        int position = near;
        while (position > 1 && item(position - 1).rank > first.rank && (free || item(position - 1).product == first.product)) {
            position--;
        }
        while (position < end && item(position).rank < last.rank && (free || item(position).product == last.product)) {
            position++;
        }
        return position;
    }

    private Item item(int position) {
        return lane.item(position < hole ? position : position + length);
    }
}
