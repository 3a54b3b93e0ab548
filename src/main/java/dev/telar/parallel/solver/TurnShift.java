package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/** Changes a lot's turn on its shared resources: it lets other lots go first, or stops doing so. */
public final class TurnShift extends ParallelMove {
    private double maxDurations = 3;

    /** The most that one move adds to a lot's delay, in multiples of the lot's own duration. */
    public void setMaxDurations(double multiple) {
        maxDurations = CustomProperty.inRange(multiple, 0.01, 1_000);
    }

    @Override
    protected boolean applies(ScoreDirector<ParallelSolution> director) {
        return director.getWorkingSolution().instance().features.has(Feature.RESOURCES);
    }

    @Override
    protected void edit(PlanEditor plan, RandomGenerator random) {
        int lot = Blocks.randomLot(plan, random);
        if (plan.fits(lot, plan.machineOf(lot))) {
            long reach = 1 + (long) (maxDurations * ((Schedule) plan).durationOf(lot));
            plan.setDelay(
                    lot,
                    random.nextInt(4) == 0 ? 0 : Math.max(0, plan.delayOf(lot) + random.nextLong(-reach, reach + 1)));
        }
    }
}
