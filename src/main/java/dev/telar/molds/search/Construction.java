package dev.telar.molds.search;

/**
 * The greedy <em>Construccion</em> of Chacon, Ibarra, Rios and Saucedo (2012). Pairs come by falling weight x rate. A
 * mold that is not in use goes to the machine with the most free time that it fits, and the pair makes the least of the
 * unmet demand and of rate x free time.
 */
public final class Construction {

    private Construction() {}

    /** Adds to what the plan already makes. */
    public static void complete(Allocation plan) {
        Plant plant = plan.plant;
        for (int pair = 0; pair < plant.pairs; pair++) {
            int mold = plant.moldOf[pair];
            if (plan.unmet(plant.pieceOf[pair]) > 0) {
                if (!plan.isRunning(mold)) {
                    plan.mount(mold, freest(plan, mold));
                }
                plan.set(pair, Long.MAX_VALUE);
                if (!plan.isRunning(mold)) {
                    plan.mount(mold, Plant.NONE);
                }
                plan.journal.commit();
            }
        }
    }

    private static int freest(Allocation plan, int mold) {
        int freest = plan.plant.machinesOf[mold][0];
        for (int machine : plan.plant.machinesOf[mold]) {
            freest = plan.free(machine) > plan.free(freest) ? machine : freest;
        }
        return freest;
    }
}
