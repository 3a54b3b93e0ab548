package dev.telar.molds.search;

import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * Decodes Timefold's planning variables into quantities. The variables give each mold a machine, and each piece a main
 * mold and optionally some lots of fixed size.
 *
 * <p>A machine first makes its fixed lots. It then makes the remaining demand of the pieces whose main mold it holds.
 * Both passes go in decreasing order of value per hour and stop when the machine is full, so every assignment decodes
 * to a feasible plan. After a change, only the machines that it affects are decoded again.
 */
public final class Assignment {

    private static final int NONE = Plant.NONE;

    private final Plant plant;
    private final Allocation plan;
    /** The machines that must be decoded again. */
    private final IndexSet dirty;

    private final int[] mainMold;
    private final Lots[] lots;
    /** For each pair, the size of its fixed lot. */
    private final long[] fixed;
    /** For each pair of a main mold, the demand that remains after the fixed lots. */
    private final long[] rest;

    public Assignment(Plant plant) {
        this.plant = plant;
        plan = new Allocation(plant);
        dirty = new IndexSet(plant.machines);
        mainMold = new int[plant.pieces];
        Arrays.fill(mainMold, NONE);
        lots = new Lots[plant.pieces];
        Arrays.fill(lots, Lots.NONE);
        fixed = new long[plant.pairs];
        rest = new long[plant.pairs];
    }

    /** Puts a mold on a machine, or unmounts it if the machine is -1. */
    public void mount(int mold, int machine) {
        if (plan.machineOf(mold) != machine) {
            markDirty(plan.machineOf(mold));
            markDirty(machine);
            plan.mount(mold, machine);
        }
    }

    /** Gives a piece its main mold, or -1 for none. The lots are ignored unless the first of them is in that mold. */
    public void assign(int piece, int mold, Lots given) {
        Lots counted = given.mainMold() == mold ? given : Lots.NONE;
        if (mold == mainMold[piece] && counted.equals(lots[piece])) {
            return;
        }
        mainMold[piece] = mold;
        lots[piece] = counted;
        for (int pair : plant.pairsOfPiece[piece]) {
            if (fixed[pair] > 0 || rest[pair] > 0) {
                request(fixed, pair, 0);
                request(rest, pair, 0);
            }
        }
        long left = plant.demand[piece];
        for (Lots.Lot lot : counted.lots()) {
            request(fixed, plant.pair(lot.mold(), piece), lot.quantity());
            left -= lot.quantity();
        }
        if (mold != NONE) {
            request(rest, plant.pair(mold, piece), left);
        }
    }

    /** The decoded plan. A caller that edits it must roll it back before changing the assignment. */
    public Allocation plan() {
        for (int i = 0; i < dirty.size(); i++) {
            plan.empty(dirty.get(i));
        }
        for (int i = 0; i < dirty.size(); i++) {
            int[] pairs = plan.pairsOn(dirty.get(i), pair -> fixed[pair] > 0 || rest[pair] > 0);
            for (int pair : pairs) {
                plan.set(pair, fixed[pair]);
            }
            for (int pair : pairs) {
                plan.set(pair, plan.quantity(pair) + rest[pair]);
            }
        }
        dirty.clear();
        plan.undoLog.commit();
        return plan;
    }

    /** The value that a plan has after it is encoded as planning variables and decoded again. */
    public static long valueOf(Allocation written) {
        Assignment assignment = new Assignment(written.plant);
        for (int mold = 0; mold < written.plant.molds; mold++) {
            assignment.mount(mold, written.machineOf(mold));
        }
        for (int piece = 0; piece < written.plant.pieces; piece++) {
            Lots made = written.lots(piece);
            assignment.assign(piece, made.mainMold(), made);
        }
        return assignment.plan().value();
    }

    private void request(long[] requested, int pair, long quantity) {
        requested[pair] = quantity;
        markDirty(plan.machineOfPair(pair));
    }

    private void markDirty(int machine) {
        if (machine != NONE) {
            dirty.add(machine);
        }
    }
}
