package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.flowshop.search.BranchAndBound;
import dev.telar.flowshop.search.IncumbentSearch;

/** Branch and bound on one thread, which ends with a proof if the budget allows. See {@link BranchAndBound}. */
public final class ExactSearch extends FlowShopSearch {

    @Override
    protected boolean applies(ScoreDirector<FlowShopSolution> director) {
        FlowShopSolution solution = director.getWorkingSolution();
        if (solution.shop().problem().jobs().size() > BranchAndBound.MAX_JOBS) {
            solution.chain()
                    .run()
                    .warn("ExactSearch takes " + BranchAndBound.MAX_JOBS + " jobs at most, and was skipped.");
            return false;
        }
        return super.applies(director);
    }

    @Override
    IncumbentSearch begin(IncumbentSearch.Context context) {
        return new BranchAndBound(context);
    }
}
