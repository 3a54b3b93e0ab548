package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.parallel.search.pricing.MachineSampler;
import dev.telar.search.FastRandom;

/** Picks the annealer's next move: a random lot, a promising machine for it, and a place there that is near in time. */
final class MoveSampler {

    private static final double RESPLIT = 0.3;
    private static final double ANYWHERE = 0.1;
    private static final int REACH = 6;
    private static final int MACHINE_DRAWS = 4;

    private final AnnealingState state;
    private final FastRandom random;
    private final MachineSampler sampler;
    private final double stayShare;
    private final IntraMachineMove intraMachine;
    private final InterMachineMove interMachine;
    private final LotSplitMove lotSplit;

    MoveSampler(AnnealingState state, FastRandom random) {
        this.state = state;
        this.random = random;
        sampler = DualPricing.of(state.instance).sampler;
        stayShare = state.surrogate.ranksAreOptimal ? 0.02 : 0.15;
        Placement placement = new Placement(state, random);
        intraMachine = new IntraMachineMove(state, placement, random);
        interMachine = new InterMachineMove(state, placement, random);
        lotSplit = new LotSplitMove(state, placement, random);
    }

    /** Sets up a random move in the state, and says whether this draw gave one. */
    boolean propose() {
        LotOnMachine item = state.items[state.lots.get(random.nextInt(state.lots.size()))];
        if (item.machine == PlanEditor.NOWHERE) {
            return false;
        }
        MachineSequence from = state.sequences[item.machine];
        MachineSequence to = state.machines.size() == 1 || random.chance(stayShare) ? from : otherSequence(item, from);
        if (to == from) {
            return intraMachine.propose(from, item.position);
        }
        int near = near(from, item.position, to);
        if (state.instance.lots.countOf(item.job) > 1 && random.chance(RESPLIT)) {
            return lotSplit.propose(item, to, near);
        }
        return interMachine.propose(from, item.position, to, near);
    }

    /** Another machine of this thread for the lot, or its own if a few draws find none. */
    private MachineSequence otherSequence(LotOnMachine item, MachineSequence own) {
        for (int draw = 0; draw < MACHINE_DRAWS; draw++) {
            int machine = sampler.draw(item.job, random);
            if (machine != own.machine && state.machines.contains(machine)) {
                return state.sequences[machine];
            }
        }
        return own;
    }

    private int near(MachineSequence from, int position, MachineSequence to) {
        if (!state.surrogate.timeMatters) {
            return 1 + random.nextInt(to.size + 1);
        }
        long tick = (long) (from.summaries[position - 1].end * from.clock.wallPerWork() / to.clock.wallPerWork());
        int reach = random.chance(ANYWHERE) ? to.size : Math.min(REACH, 1 + to.size / 2);
        return Math.max(1, Math.min(to.size + 1, to.positionAfter(tick) + random.offset(reach)));
    }
}
