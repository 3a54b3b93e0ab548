package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.FastRandom;

/** Proposes to move a block of lots to another machine, or to swap it with a block there. */
final class InterMachineMove {

    private static final double SWAP = 0.5;
    private static final int PARTNERS = 3;
    /** A swap partner is penalised by this share of the difference between its duration and the incoming lot's. */
    private static final double MISFIT = 0.1;

    private final AnnealingState state;
    private final Placement placement;
    private final FastRandom random;
    private final double[] prices;

    InterMachineMove(AnnealingState state, Placement placement, FastRandom random) {
        this.state = state;
        this.placement = placement;
        this.random = random;
        prices = DualPricing.of(state.instance).prices.byMachine;
    }

    boolean propose(MachineSequence from, int position, MachineSequence to, int near) {
        int length = placement.blockLength(from, position, CandidateSequence.MAX_NEW);
        state.begin(from, to);
        if (!offer(state.other, from, position, length)) {
            return false;
        }
        if (to.size == 0 || !random.chance(SWAP)) {
            state.one.exchange(position, length, position);
            place(state.other, near, 0);
            return true;
        }
        int partner = length == 1 ? partner(from, to, Math.min(near, to.size)) : Math.min(near, to.size);
        int partnerLength = placement.blockLength(to, partner, CandidateSequence.MAX_NEW);
        if (!offer(state.one, to, partner, partnerLength)) {
            return false;
        }
        place(state.one, position, length);
        place(state.other, partner, partnerLength);
        return true;
    }

    /** Of a few lots from a position on, the one whose priced work rises least if it goes to the first machine. */
    private int partner(MachineSequence from, MachineSequence to, int near) {
        int best = near;
        double least = Double.POSITIVE_INFINITY;
        long incoming = state.other.firstOffered().duration;
        for (int position = near; position <= Math.min(to.size, near + PARTNERS - 1); position++) {
            LotOnMachine item = to.item(position);
            if (state.instance.durations.canRun(item.job, from.machine)) {
                double there = state.instance.durations.unrounded(item.job, from.machine) * prices[from.machine];
                double here = (item.duration - MISFIT * Math.abs(item.duration - incoming)) * prices[to.machine];
                if (there - here < least) {
                    least = there - here;
                    best = position;
                }
            }
        }
        return best;
    }

    private boolean offer(CandidateSequence candidate, MachineSequence from, int position, int length) {
        for (int i = position; i < position + length; i++) {
            LotOnMachine item = from.item(i);
            boolean split = state.isSplit(item.job);
            if (!candidate.offer(item.lot, item.quantity, split)
                    || (split && state.lotOn(item.job, candidate.sequence.machine) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** Completes a candidate: a block leaves, and the offered lots go somewhere near its place. */
    private void place(CandidateSequence candidate, int hole, int length) {
        candidate.exchange(
                hole,
                length,
                placement.choose(
                        candidate.sequence, hole, length, hole, candidate.firstOffered(), candidate.lastOffered()));
    }
}
