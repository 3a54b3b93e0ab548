package dev.telar.molds.search;

/**
 * The greedy heuristic <em>Construccion</em> of Chacon, Ibarra, Rios and Saucedo (2012). It takes the pairs in
 * decreasing order of w[j] r[j,f]. A mold that is not yet in use goes to the compatible machine with the most free
 * time. The pair then makes min(unmet demand, r[j,f] x free time), where the paper prints the maximum.
 */
public final class GreedyConstruction {

    private GreedyConstruction() {}

    /** Extends the plan, and keeps what it already makes. */
    public static void complete(Allocation plan) {
        Plant plant = plan.plant;
        for (int pair = 0; pair < plant.pairs; pair++) {
            int mold = plant.moldOf[pair];
            if (plan.unmet(plant.pieceOf[pair]) > 0) {
                if (!plan.isRunning(mold)) {
                    plan.mount(mold, mostFree(plan, mold));
                }
                plan.set(pair, Long.MAX_VALUE);
                if (!plan.isRunning(mold)) {
                    plan.mount(mold, Plant.NONE);
                }
                plan.undoLog.commit();
            }
        }
    }

    private static int mostFree(Allocation plan, int mold) {
        int mostFree = plan.plant.machinesOf[mold][0];
        for (int machine : plan.plant.machinesOf[mold]) {
            mostFree = plan.free(machine) > plan.free(mostFree) ? machine : mostFree;
        }
        return mostFree;
    }
}
