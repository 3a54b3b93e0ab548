package dev.telar.parallel.solver;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/** Moves a few lots in a row to a place near in time, on their own machine or one where their work is cheap. */
public final class BlockMove extends ParallelMove {

    private int maxLength = 6;
    private int reach = 8;

    /** The most lots in a block. */
    public void setMaxLength(int lots) {
        maxLength = CustomProperty.inRange(lots, 1, 10_000);
    }

    /** How many positions from the block's time it may land. */
    public void setReach(int positions) {
        reach = CustomProperty.inRange(positions, 1, 1_000_000);
    }

    @Override
    protected void edit(PlanEditor plan, RandomGenerator random) {
        int lot = Blocks.randomLot(plan, random);
        int[] block = Blocks.from(plan, lot, maxLength, random);
        int machine = plan.promisingMachine(lot, random);
        if (Blocks.fit(plan, block, machine)) {
            int position = Blocks.positionNear(plan, machine, plan.endOf(lot), reach, random);
            Blocks.remove(plan, block);
            Blocks.insert(plan, block, machine, Math.min(position, plan.size(machine)));
        }
    }
}
