package dev.telar.molds.search;

import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * Turns planning variables into quantities. Each mold has a machine, and each piece a main mold and perhaps fixed lots.
 * A machine makes its lots first, and then the rest of the demand of the pieces whose main mold it holds; both the most
 * worth per hour first, and as much as its time allows. So every assignment is a valid plan. Only the machines that a
 * change touches are worked out again.
 */
public final class Assignment {

    private static final int NONE = Plant.NONE;

    private final Plant plant;
    private final Allocation plan;
    private final IndexSet stale;
    private final int[] mainMold;
    private final Lots[] lots;
    private final long[] fixed;
    private final long[] rest;

    public Assignment(Plant plant) {
        this.plant = plant;
        plan = new Allocation(plant);
        stale = new IndexSet(plant.machines);
        mainMold = new int[plant.pieces];
        Arrays.fill(mainMold, NONE);
        lots = new Lots[plant.pieces];
        Arrays.fill(lots, Lots.NONE);
        fixed = new long[plant.pairs];
        rest = new long[plant.pairs];
    }

    /** The machine may be -1. */
    public void mount(int mold, int machine) {
        if (plan.machineOf(mold) != machine) {
            touch(plan.machineOf(mold));
            touch(machine);
            plan.mount(mold, machine);
        }
    }

    /** The mold may be -1. Lots count only while their first mold is the piece's main mold. */
    public void assign(int piece, int mold, Lots given) {
        Lots counted = given.mainMold() == mold ? given : Lots.NONE;
        if (mold == mainMold[piece] && counted.equals(lots[piece])) {
            return;
        }
        mainMold[piece] = mold;
        lots[piece] = counted;
        for (int pair : plant.pairsOfPiece[piece]) {
            if (fixed[pair] > 0 || rest[pair] > 0) {
                ask(fixed, pair, 0);
                ask(rest, pair, 0);
            }
        }
        long left = plant.demand[piece];
        for (Lots.Lot lot : counted.lots()) {
            ask(fixed, plant.pair(lot.mold(), piece), lot.quantity());
            left -= lot.quantity();
        }
        if (mold != NONE) {
            ask(rest, plant.pair(mold, piece), left);
        }
    }

    /** The quantities. A caller that edits them must roll them back before it changes the assignment. */
    public Allocation plan() {
        for (int i = 0; i < stale.size(); i++) {
            plan.empty(stale.get(i));
        }
        for (int i = 0; i < stale.size(); i++) {
            int[] pairs = plan.pairsOn(stale.get(i), pair -> fixed[pair] > 0 || rest[pair] > 0);
            for (int pair : pairs) {
                plan.set(pair, fixed[pair]);
            }
            for (int pair : pairs) {
                plan.set(pair, plan.quantity(pair) + rest[pair]);
            }
        }
        stale.clear();
        plan.journal.commit();
        return plan;
    }

    /** The value that a plan has once it is written as variables. */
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

    private void ask(long[] asked, int pair, long quantity) {
        asked[pair] = quantity;
        touch(plan.machineOfPair(pair));
    }

    private void touch(int machine) {
        if (machine != NONE) {
            stale.add(machine);
        }
    }
}
