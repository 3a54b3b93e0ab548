package dev.telar.parallel.search;

import dev.telar.parallel.model.PlanEditor;

/** Drafts the annealer's random moves: blocks of lots moved or swapped, within a machine or near in time on another. */
final class Proposer {

    private static final double WITHIN = Knob.of("within", 0.15);
    private static final double SWAP = Knob.of("swap", 0.5);
    private static final double SINGLE = Knob.of("single", 0.6);
    private static final double CAMPAIGN = Knob.of("campaign", 0.2);
    private static final double RESPLIT = 0.3;
    private static final int REACH = (int) Knob.of("reach", 6);
    private static final int MATCH = (int) Knob.of("match", 3);
    private static final int MACHINE_DRAWS = 4;

    private final Floor floor;
    private final Instance instance;
    private final FastRandom random;
    private final Placement placement;
    private final MachineLottery lottery;
    private final Resplitter resplitter;
    private final double[] prices;

    Proposer(Floor floor, FastRandom random) {
        this.floor = floor;
        this.random = random;
        instance = floor.instance;
        placement = new Placement(floor, random);
        lottery = instance.market().lottery;
        prices = instance.market().prices.of;
        resplitter = new Resplitter(floor, placement, random);
    }

    /** Drafts a move on the floor, or says that this draw gave none. */
    boolean propose() {
        Item item = floor.items[floor.lots.get(random.nextInt(floor.lots.size()))];
        if (item.machine == PlanEditor.NOWHERE) {
            return false;
        }
        Lane from = floor.lanes[item.machine];
        Lane to = floor.machines.size() == 1 || random.chance(WITHIN) ? from : otherLane(item, from);
        if (to == from) {
            return within(from, item.position);
        }
        int near = near(from, item.position, to);
        if (instance.lots.countOf(item.job) > 1 && random.chance(RESPLIT)) {
            return resplitter.propose(item, to, near);
        }
        return between(from, item.position, to, near);
    }

    /** The lot's own lane if a few draws find no other on this floor. */
    private Lane otherLane(Item item, Lane own) {
        for (int draw = 0; draw < MACHINE_DRAWS; draw++) {
            int machine = lottery.draw(item.job, random);
            if (machine != own.machine && floor.machines.contains(machine)) {
                return floor.lanes[machine];
            }
        }
        return own;
    }

    private int near(Lane from, int position, Lane to) {
        if (!floor.guide.needsTails) {
            return 1 + random.nextInt(to.size + 1);
        }
        long tick = (long) (from.slots[position - 1].end * from.clock.stretch() / to.clock.stretch());
        int reach = random.chance(0.1) ? to.size : Math.min(REACH, 1 + to.size / 2);
        return Math.max(1, Math.min(to.size + 1, to.positionAfter(tick) + random.offset(reach)));
    }

    private boolean between(Lane from, int position, Lane to, int near) {
        int length = blockLength(from, position, Draft.MOST_NEW);
        floor.begin(from, to);
        if (!offer(floor.other, from, position, length)) {
            return false;
        }
        int partner = near;
        int partnerLength = 0;
        if (to.size > 0 && random.chance(SWAP)) {
            partner = partner(from, to, Math.min(near, to.size), length);
            partnerLength = blockLength(to, partner, Draft.MOST_NEW);
            if (!offer(floor.one, to, partner, partnerLength)) {
                return false;
            }
        }
        floor.one.exchange(position, length, partnerLength == 0 ? position : place(floor.one, position, length));
        floor.other.exchange(partner, partnerLength, place(floor.other, partner, partnerLength));
        return true;
    }

    /** Of a few items near a position, the one that is cheapest to take to the other lane in return. */
    private int partner(Lane from, Lane to, int near, int length) {
        int best = near;
        double least = Double.POSITIVE_INFINITY;
        long incoming = floor.other.firstOffered().duration;
        
        for (int position = near; length == 1 && position <= Math.min(to.size, near + MATCH - 1); position++) {
            Item item = to.item(position);
            long there = instance.durations.of(item.job, from.machine);
            double waste = there * prices[from.machine] - item.duration * prices[to.machine];
            double misfit = waste + MISFIT * Math.abs(item.duration - incoming) * prices[to.machine];
            if (there >= 0 && misfit < least) {
                least = misfit;
                best = position;
            }
        }
        return best;
    }

    private static final double MISFIT = Knob.of("misfit", 0.1);

    private int place(Draft draft, int hole, int length) {
        return placement.choose(draft.lane, hole, length, hole, draft.firstOffered(), draft.lastOffered());
    }

    private boolean offer(Draft draft, Lane from, int position, int length) {
        for (int i = position; i < position + length; i++) {
            Item item = from.item(i);
            boolean split = floor.isSplit(item.job);
            if (!draft.offer(item.lot, item.quantity, split) || (split && floor.lotOn(item.job, draft.lane.machine) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** Exchanges two blocks of one lane; the second may be empty, which moves the first. */
    private boolean within(Lane lane, int position) {
        int length = blockLength(lane, position, lane.size);
        int reach = random.chance(FAR) ? lane.size : 2 * REACH;
        int target = position + random.offset(reach);
        if (target < 1 || target > lane.size - length + 1) {
            return false;
        }
        int partnerLength = 0;
        if (random.chance(SWAP_WITHIN)) {
            target += target > position ? length - 1 : 0;
            partnerLength = blockLength(lane, target, target < position ? position - target : lane.size);
        } else if (random.chance(PLACED)) {
            target = placement.choose(lane, position, length, target, lane.item(position), lane.item(position + length - 1));
            target += target > position ? length : 0;
        } else {
            target += target > position ? length : 0;
        }
        if (target == position) {
            return false;
        }
        floor.begin(lane);
        if (target < position) {
            exchange(lane, target, partnerLength, position, length);
        } else {
            exchange(lane, position, length, target, partnerLength);
        }
        return true;
    }

    private static final double FAR = Knob.of("far", 0.3);
    private static final double PLACED = Knob.of("placed", 0.3);
    private static final double SWAP_WITHIN = Knob.of("swapWithin", 0.3);
    private static final int BLOCK = (int) Knob.of("block", 8);

    private void exchange(Lane lane, int early, int earlyLength, int late, int lateLength) {
        Draft draft = floor.one;
        draft.keep(1, early);
        draft.keep(late, late + lateLength);
        draft.keep(early + earlyLength, late);
        draft.keep(early, early + earlyLength);
        draft.keep(late + lateLength, lane.size + 1);
    }

    /** Mostly one lot, sometimes a few, and sometimes the rest of a campaign of one product. */
    private int blockLength(Lane lane, int position, int most) {
        if (random.chance(SINGLE)) {
            return 1;
        }
        int room = Math.min(most, lane.size - position + 1);
        int length = 1;
        if (instance.hasSetups && random.chance(CAMPAIGN)) {
            while (length < room && lane.item(position + length).product == lane.item(position).product) {
                length++;
            }
        }
        return length > 1 ? length : Math.min(room, 2 + Math.abs(random.offset(Math.min(BLOCK, lane.size / 5))));
    }
}
