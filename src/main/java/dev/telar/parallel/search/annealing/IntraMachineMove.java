package dev.telar.parallel.search.annealing;

import dev.telar.search.FastRandom;

/** Proposes a move within one machine. Each is an exchange of two blocks, one of which may be empty. */
final class IntraMachineMove {

    private static final double RECONNECT = 0.7;
    private static final double SWAP = 0.3;
    private static final double PLACE = 0.3;
    private static final double FAR = 0.3;
    private static final int REACH = 12;
    private static final int CUTS_TRIED = 6;

    private final AnnealingState state;
    private final Placement placement;
    private final FastRandom random;

    IntraMachineMove(AnnealingState state, Placement placement, FastRandom random) {
        this.state = state;
        this.placement = placement;
        this.random = random;
    }

    boolean propose(MachineSequence sequence, int position) {
        if (!sequence.setupTimes.isNone() && random.chance(RECONNECT)) {
            return reconnect(sequence, position);
        }
        int length = placement.blockLength(sequence, position, sequence.size);
        // The target counts in the queue as it is without the block.
        int target = position + random.offset(reach(sequence));
        if (target < 1 || target > sequence.size - length + 1 || target == position) {
            return false;
        }
        if (random.chance(SWAP)) {
            int partner = target < position ? target : target + length - 1;
            int partnerLength =
                    placement.blockLength(sequence, partner, target < position ? position - target : sequence.size);
            return exchange(sequence, position, length, partner, partnerLength);
        }
        if (random.chance(PLACE)) {
            target = placement.choose(
                    sequence, position, length, target, sequence.item(position), sequence.item(position + length - 1));
        }
        return target != position
                && exchange(sequence, position, length, target < position ? target : target + length, 0);
    }

    /**
     * The 3-opt move that keeps directions: two neighbouring blocks change places. Three random cuts would seldom all
     * make short setups, so the second and third are each the best of a few.
     */
    private boolean reconnect(MachineSequence sequence, int first) {
        if (first == sequence.size) {
            return false;
        }
        int second = secondCut(sequence, first);
        return exchange(sequence, first, second - first, second, thirdCut(sequence, first, second) - second);
    }

    private int secondCut(MachineSequence sequence, int first) {
        PositionSummary[] summaries = sequence.summaries;
        int range = Math.min(reach(sequence), sequence.size - first);
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < CUTS_TRIED; i++) {
            int cut = first + 1 + random.nextInt(range);
            long added = sequence.setupTimes.between(summaries[first - 1].product, summaries[cut].product)
                    - summaries[cut].setup;
            if (added < least) {
                least = added;
                best = cut;
            }
        }
        return best;
    }

    private int thirdCut(MachineSequence sequence, int first, int second) {
        PositionSummary[] summaries = sequence.summaries;
        int range = Math.min(reach(sequence), sequence.size + 1 - second);
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < CUTS_TRIED; i++) {
            int cut = second + 1 + random.nextInt(range);
            long added = sequence.setupTimes.into(summaries[first].product, summaries[cut - 1].product);
            if (cut <= sequence.size) {
                added += sequence.setupTimes.between(summaries[second - 1].product, summaries[cut].product)
                        - summaries[cut].setup;
            }
            if (added < least) {
                least = added;
                best = cut;
            }
        }
        return best;
    }

    private int reach(MachineSequence sequence) {
        return random.chance(FAR) ? sequence.size : Math.min(REACH, sequence.size);
    }

    private boolean exchange(MachineSequence sequence, int early, int earlyLength, int late, int lateLength) {
        if (late < early) {
            return exchange(sequence, late, lateLength, early, earlyLength);
        }
        state.begin(sequence);
        CandidateSequence candidate = state.one;
        candidate.keep(1, early);
        candidate.keep(late, late + lateLength);
        candidate.keep(early + earlyLength, late);
        candidate.keep(early, early + earlyLength);
        candidate.keep(late + lateLength, sequence.size + 1);
        return true;
    }
}
