package dev.telar.molds.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A move on integer quantities. It raises the quantity of one pair, and makes room by lowering the same piece in other
 * molds and other pieces on the same machine. Any time that this frees is filled greedily.
 */
public final class Push {

    private static final int NONE = Plant.NONE;

    private Push() {}

    /**
     * Pushes a random pair by a random amount, favouring fast molds. The mold first moves to a random machine if it is
     * idle, and in one case out of eight if it is not.
     */
    public static void random(Allocation plan, RandomGenerator random) {
        Plant plant = plan.plant;
        if (plant.pairs == 0) {
            return;
        }
        int[] alternatives = plant.pairsOfPiece[plant.pieceOf[random.nextInt(plant.pairs)]];
        int pair = alternatives[random.nextInt(1 + random.nextInt(alternatives.length))];
        int mold = plant.moldOf[pair];
        int left = NONE;
        if (!plan.isRunning(mold) || random.nextInt(8) == 0) {
            left = plan.machineOf(mold);
            plan.mount(mold, plant.machinesOf[mold][random.nextInt(plant.machinesOf[mold].length)]);
        }
        long most = plant.demand[plant.pieceOf[pair]] - plan.quantity(pair);
        // One push in four takes the whole demand. Otherwise each order of magnitude is equally likely.
        int bits = Long.SIZE - Long.numberOfLeadingZeros(most);
        long amount =
                random.nextInt(4) == 0 ? most : Math.min(most, 1 + random.nextLong(1L << random.nextInt(1 + bits)));
        push(plan, pair, amount, random);
        if (left != NONE) {
            plan.fill(left);
        }
    }

    private static void push(Allocation plan, int pair, long amount, RandomGenerator random) {
        Plant plant = plan.plant;
        int piece = plant.pieceOf[pair];
        int machine = plan.machineOfPair(pair);
        int[] alternatives = plant.pairsOfPiece[piece];
        IntStream.Builder toRefill = IntStream.builder().add(machine);
        for (int i = 0, first = random.nextInt(alternatives.length);
                i < alternatives.length && plan.unmet(piece) < amount;
                i++) {
            int alternative = alternatives[(first + i) % alternatives.length];
            if (alternative != pair && plan.quantity(alternative) > 0) {
                plan.set(alternative, plan.quantity(alternative) - (amount - plan.unmet(piece)));
                toRefill.add(plan.machineOfPair(alternative));
            }
        }
        // Runs are cut in increasing order of value per hour. Half the time, that order starts at a random run.
        int[] runs = plan.runsOn(machine);
        int shift = runs.length == 0 || random.nextBoolean() ? 0 : random.nextInt(runs.length);
        for (int i = runs.length - 1; i >= 0; i--) {
            int run = runs[(i + shift) % runs.length];
            double lacking = plan.pendingSetup(pair) + amount * plant.unitTime[pair] - plan.free(machine);
            if (run != pair && lacking > 0) {
                plan.set(run, plan.quantity(run) - (long) Math.ceil(lacking / plant.unitTime[run] - 1e-9));
            }
        }
        plan.set(pair, plan.quantity(pair) + amount);
        toRefill.build().forEach(plan::fill);
    }
}
