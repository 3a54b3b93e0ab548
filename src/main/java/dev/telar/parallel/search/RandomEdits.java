package dev.telar.parallel.search;

import dev.telar.parallel.search.core.Schedule;
import java.util.random.RandomGenerator;

/** Random moves and swaps of lots that are near in time. Lots keep their quantities. */
public final class RandomEdits {

    private static final int REACH = 4;

    private RandomEdits() {}

    /** Moves one of these lots. The plan's edit log can take it back. */
    public static void makeOne(Schedule plan, int[] lots, RandomGenerator random) {
        plan.edits().begin();
        if (lots.length == 0) {
            return;
        }
        int lot = lots[random.nextInt(lots.length)];
        int from = plan.machineOf(lot);
        int machine = random.nextBoolean() ? from : plan.promisingMachine(lot, random);
        machine = plan.fits(lot, machine) ? machine : from;
        int reach = random.nextInt(8) == 0 ? plan.size(machine) : REACH;
        int position = plan.positionAt(machine, plan.endOf(lot) - 1) + random.nextInt(-reach, reach + 1);
        if (position >= 0
                && position < plan.size(machine)
                && random.nextBoolean()
                && plan.fits(plan.lotAt(machine, position), from)) {
            plan.swap(lot, plan.lotAt(machine, position));
        } else {
            plan.remove(lot);
            plan.insert(lot, machine, Math.max(0, Math.min(plan.size(machine), position)));
        }
    }
}
