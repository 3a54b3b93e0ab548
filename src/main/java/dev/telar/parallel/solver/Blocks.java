package dev.telar.parallel.solver;

import dev.telar.parallel.model.PlanEditor;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** What the moves share: picking lots and places near in time, and lifting and dropping blocks of lots. */
final class Blocks {

    private Blocks() {}

    /** A lot that is not empty, with equal odds for each. */
    static int randomLot(PlanEditor plan, RandomGenerator random) {
        int lot = random.nextInt(plan.lotCount());
        while (plan.quantity(lot) == 0) {
            lot = random.nextInt(plan.lotCount());
        }
        return lot;
    }

    /** A position on the machine within {@code reach} of the one that is running at a tick; the end counts too. */
    static int positionNear(PlanEditor plan, int machine, long tick, int reach, RandomGenerator random) {
        int middle = plan.positionAt(machine, tick - 1);
        return random.nextInt(Math.max(0, middle - reach), Math.min(plan.size(machine), middle + reach) + 1);
    }

    /** The lots in a row from this one on: up to {@code most}, and more often few. */
    static int[] from(PlanEditor plan, int lot, int most, RandomGenerator random) {
        int machine = plan.machineOf(lot);
        int position = plan.positionOf(lot);
        int[] block = new int[Math.min(1 + random.nextInt(1 + random.nextInt(most)), plan.size(machine) - position)];
        Arrays.setAll(block, i -> plan.lotAt(machine, position + i));
        return block;
    }

    static boolean fit(PlanEditor plan, int[] block, int machine) {
        for (int lot : block) {
            if (plan.quantity(lot) > 0 && !plan.fits(lot, machine)) {
                return false;
            }
        }
        return true;
    }

    static void remove(PlanEditor plan, int[] block) {
        for (int lot : block) {
            plan.remove(lot);
        }
    }

    static void insert(PlanEditor plan, int[] block, int machine, int position) {
        for (int i = 0; i < block.length; i++) {
            plan.insert(block[i], machine, position + i);
        }
    }
}
