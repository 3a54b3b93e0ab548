package dev.telar.molds.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A change of whole quantities: one pair makes more, at the cost of whatever holds its demand or its machine's time.
 */
public final class Push {

    private static final int NONE = Plant.NONE;

    private Push() {}

    /** Pushes a random pair, most often a fast one, by a random amount; its mold may move first. */
    public static void random(Allocation plan, RandomGenerator random) {
        Plant plant = plan.plant;
        if (plant.pairs == 0) {
            return;
        }
        int[] rivals = plant.pairsOfPiece[plant.pieceOf[random.nextInt(plant.pairs)]];
        int pair = rivals[random.nextInt(1 + random.nextInt(rivals.length))];
        int mold = plant.moldOf[pair];
        int left = NONE;
        if (!plan.isRunning(mold) || random.nextInt(8) == 0) {
            left = plan.machineOf(mold);
            plan.mount(mold, plant.machinesOf[mold][random.nextInt(plant.machinesOf[mold].length)]);
        }
        long most = plant.demand[plant.pieceOf[pair]] - plan.quantity(pair);
        // Every order of magnitude is as likely as any other.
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
        int[] rivals = plant.pairsOfPiece[piece];
        IntStream.Builder relieved = IntStream.builder().add(machine);
        for (int i = 0, first = random.nextInt(rivals.length); i < rivals.length && plan.unmet(piece) < amount; i++) {
            int rival = rivals[(first + i) % rivals.length];
            if (rival != pair && plan.quantity(rival) > 0) {
                plan.set(rival, plan.quantity(rival) - (amount - plan.unmet(piece)));
                relieved.add(plan.machineOfPair(rival));
            }
        }
        // The least worthy runs give way first, or else those before a random one.
        int[] runs = plan.runsOn(machine);
        int shift = runs.length == 0 || random.nextBoolean() ? 0 : random.nextInt(runs.length);
        for (int i = runs.length - 1; i >= 0; i--) {
            int run = runs[(i + shift) % runs.length];
            double lacking = plan.entryTime(pair) + amount * plant.pace[pair] - plan.free(machine);
            if (run != pair && lacking > 0) {
                plan.set(run, plan.quantity(run) - (long) Math.ceil(lacking / plant.pace[run] - 1e-9));
            }
        }
        plan.set(pair, plan.quantity(pair) + amount);
        relieved.build().forEach(plan::fill);
    }
}
