package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/**
 * Shifts quantity between two lots of a job that has a {@code minLot}: it splits the job, evens its lots or merges
 * them.
 */
public final class QuantityShift extends ParallelMove {

    private int reach = 4;

    /** How many positions from the job's time a new lot may land. */
    public void setReach(int positions) {
        reach = CustomProperty.inRange(positions, 0, 1_000_000);
    }

    @Override
    protected boolean applies(ScoreDirector<ParallelSolution> director) {
        return director.getWorkingSolution().instance().maySplit();
    }

    @Override
    protected void edit(PlanEditor plan, RandomGenerator random) {
        int giver = Blocks.randomLot(plan, random);
        int taker = plan.firstSibling(giver) + random.nextInt(plan.siblingCount(giver));
        if (taker == giver) {
            return;
        }
        boolean opens = plan.quantity(taker) == 0;
        long least = opens ? plan.minQuantity(taker) : 1;
        long most = plan.quantity(giver) - plan.minQuantity(giver);
        if (opens) {
            int machine = plan.promisingMachine(giver, random);
            if (most < least || !plan.fits(taker, machine)) {
                return;
            }
            int position = Blocks.positionNear(plan, machine, plan.endOf(giver), reach, random);
            plan.remove(taker);
            plan.insert(taker, machine, Math.min(position, plan.size(machine)));
        }
        boolean merges = !opens && (most < least || random.nextInt(4) == 0);
        // Drawing the range first makes small shifts the likeliest, which is what evening out needs.
        plan.shift(
                giver,
                taker,
                merges ? plan.quantity(giver) : least + random.nextLong(1 + random.nextLong(most - least + 1)));
    }
}
