package dev.telar.parallel.solver;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/** Swaps two blocks of lots that are near in time, on one machine or on two. */
public final class BlockSwap extends ParallelMove {

    private int maxLength = 3;
    private int reach = 8;

    /** The most lots in each block. */
    public void setMaxLength(int lots) {
        maxLength = CustomProperty.inRange(lots, 1, 10_000);
    }

    /** How many positions apart in time the blocks may be. */
    public void setReach(int positions) {
        reach = CustomProperty.inRange(positions, 1, 1_000_000);
    }

    @Override
    protected void edit(PlanEditor plan, RandomGenerator random) {
        int lot = Blocks.randomLot(plan, random);
        int machine = plan.promisingMachine(lot, random);
        int position = Blocks.positionNear(plan, machine, plan.endOf(lot), reach, random);
        if (position < plan.size(machine)) {
            int[] block = Blocks.from(plan, lot, maxLength, random);
            int[] other = Blocks.from(plan, plan.lotAt(machine, position), maxLength, random);
            if (plan.positionOf(lot) < position) {
                swap(plan, block, other);
            } else {
                swap(plan, other, block);
            }
        }
    }

    private static void swap(PlanEditor plan, int[] early, int[] late) {
        int earlyMachine = plan.machineOf(early[0]);
        int lateMachine = plan.machineOf(late[0]);
        int earlyAt = plan.positionOf(early[0]);
        int lateAt = plan.positionOf(late[0]);
        boolean oneMachine = earlyMachine == lateMachine;
        if (oneMachine
                ? earlyAt + early.length <= lateAt
                : Blocks.fit(plan, early, lateMachine) && Blocks.fit(plan, late, earlyMachine)) {
            Blocks.remove(plan, late);
            Blocks.remove(plan, early);
            Blocks.insert(plan, late, earlyMachine, earlyAt);
            Blocks.insert(plan, early, lateMachine, oneMachine ? lateAt + late.length - early.length : lateAt);
        }
    }
}
