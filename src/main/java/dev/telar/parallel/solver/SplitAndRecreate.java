package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.parallel.model.PlanEditor;
import java.util.random.RandomGenerator;

/**
 * A {@link QuantityShift} and then a {@link RuinAndRecreate}. A split often pays only once other jobs have made room
 * for the new lot, and late acceptance would not take the two one at a time.
 */
public final class SplitAndRecreate extends ParallelMove {

    private final QuantityShift shift = new QuantityShift();
    private final RuinAndRecreate recreate = new RuinAndRecreate();

    @Override
    protected boolean applies(ScoreDirector<ParallelSolution> director) {
        return shift.applies(director);
    }

    @Override
    protected void edit(PlanEditor plan, RandomGenerator random) {
        long before = plan.cost();
        shift.edit(plan, random);
        if (plan.cost() != before) {
            recreate.edit(plan, random);
        }
    }
}
