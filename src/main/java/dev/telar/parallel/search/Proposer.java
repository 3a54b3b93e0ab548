package dev.telar.parallel.search;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.search.FastRandom;

/** Picks the annealer's next move: a random lot, a promising machine for it, and a place there that is near in time. */
final class Proposer {

    private static final double RESPLIT = 0.3;
    private static final double ANYWHERE = 0.1;
    private static final int REACH = 6;
    private static final int MACHINE_DRAWS = 4;

    private final Floor floor;
    private final FastRandom random;
    private final MachineLottery lottery;
    private final double stayShare;
    private final Reorderer reorderer;
    private final Transferrer transferrer;
    private final Resplitter resplitter;

    Proposer(Floor floor, FastRandom random) {
        this.floor = floor;
        this.random = random;
        lottery = floor.instance.market().lottery;
        stayShare = floor.guide.ranksAreOptimal ? 0.02 : 0.15;
        Placement placement = new Placement(floor, random);
        reorderer = new Reorderer(floor, placement, random);
        transferrer = new Transferrer(floor, placement, random);
        resplitter = new Resplitter(floor, placement, random);
    }

    /** Drafts a move on the floor, or says that this draw gave none. */
    boolean propose() {
        Item item = floor.items[floor.lots.get(random.nextInt(floor.lots.size()))];
        if (item.machine == PlanEditor.NOWHERE) {
            return false;
        }
        Lane from = floor.lanes[item.machine];
        Lane to = floor.machines.size() == 1 || random.chance(stayShare) ? from : otherLane(item, from);
        if (to == from) {
            return reorderer.propose(from, item.position);
        }
        int near = near(from, item.position, to);
        if (floor.instance.lots.countOf(item.job) > 1 && random.chance(RESPLIT)) {
            return resplitter.propose(item, to, near);
        }
        return transferrer.propose(from, item.position, to, near);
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
        if (!floor.guide.timeMatters) {
            return 1 + random.nextInt(to.size + 1);
        }
        long tick = (long) (from.slots[position - 1].end * from.clock.stretch() / to.clock.stretch());
        int reach = random.chance(ANYWHERE) ? to.size : Math.min(REACH, 1 + to.size / 2);
        return Math.max(1, Math.min(to.size + 1, to.positionAfter(tick) + random.offset(reach)));
    }
}
