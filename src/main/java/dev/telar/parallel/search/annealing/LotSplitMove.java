package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.core.Lots;
import dev.telar.search.FastRandom;

/** Proposes to shift quantity from a lot to another machine, which splits a job, evens its lots, or merges them. */
final class LotSplitMove {

    private final AnnealingState state;
    private final Lots lots;
    private final Placement placement;
    private final FastRandom random;

    LotSplitMove(AnnealingState state, Placement placement, FastRandom random) {
        this.state = state;
        this.placement = placement;
        this.random = random;
        lots = state.instance.lots;
    }

    /** Shifts part of a lot to another lot of its job, or to a new lot near a position of the given machine. */
    boolean propose(LotOnMachine giver, MachineSequence offered, int near) {
        int job = giver.job;
        int sibling = lots.first[job] + random.nextInt(lots.countOf(job));
        int taker = state.items[sibling].machine == PlanEditor.NOWHERE ? lotFor(job, offered) : sibling;
        if (taker < 0 || taker == giver.lot) {
            return false;
        }
        long held = state.quantities[taker];
        long amount = amount(giver.quantity, held, lots.minLot[job]);
        boolean merges = amount == giver.quantity;
        boolean split = state.lotsInUse(job) + (held == 0 ? 1 : 0) - (merges ? 1 : 0) > 1;
        MachineSequence to = held == 0 ? offered : state.sequences[state.items[taker].machine];
        state.begin(state.sequences[giver.machine], to);
        state.shift(giver.lot, taker, amount);
        if (!merges) {
            state.one.offer(giver.lot, giver.quantity - amount, split);
        }
        state.one.exchange(giver.position, 1, giver.position);
        if (!state.other.offer(taker, held + amount, split)) {
            return false;
        }
        LotOnMachine taken = state.other.firstOffered();
        if (held == 0) {
            state.other.exchange(near, 0, placement.choose(to, near, 0, near, taken, taken));
        } else {
            state.other.exchange(state.items[taker].position, 1, state.items[taker].position);
        }
        return true;
    }

    /** The job's lot on the machine, or else an empty lot that this thread may fill, or else -1. */
    private int lotFor(int job, MachineSequence sequence) {
        int present = state.lotOn(job, sequence.machine);
        for (int lot = lots.first[job]; present < 0 && lot < lots.first[job + 1]; lot++) {
            if (state.quantities[lot] == 0 && state.lots.contains(lot)) {
                return lot;
            }
        }
        return present;
    }

    /** Any amount for a new lot, and more often a small one between two lots. No lot is left below {@code minLot}. */
    private long amount(long available, long held, long minLot) {
        long least = held == 0 ? minLot : 1;
        long most = available - minLot;
        if (most < least || random.chance(held == 0 ? 0.02 : 0.2)) {
            return available;
        }
        long range = most - least + 1;
        long scale = held == 0 ? range : Math.max(1, range >> random.nextInt(64 - Long.numberOfLeadingZeros(range)));
        return least + random.nextLong(scale);
    }
}
