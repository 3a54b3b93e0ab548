package dev.telar.flowshop.solver;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.search.Neh;
import java.util.function.BooleanSupplier;

/** Builds a sequence by best insertion, or completes a partial one. See {@link Neh}. */
public final class NehPhase extends SequencePhase {

    /** When the time is up it still does so many operations, which is all of NEH for 800 jobs on 60 machines. */
    private static final long GRACE = 100_000_000;

    @Override
    int[] sequence(FlowShopSolution solution, BooleanSupplier isOver) {
        FlowShopProblem problem = solution.shop().problem();
        long jobs = problem.jobs().size();
        long work =
                jobs * jobs * problem.machines().size() * (problem.coefficient(Criterion.FLOW_TIME) > 0 ? jobs / 4 : 2);
        return Neh.complete(
                solution.shop(),
                solution.order(),
                () -> work > GRACE && solution.run().mustStop());
    }
}
