package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.parallel.search.core.Queues;
import dev.telar.solver.BatchSearch;

/** A {@link BatchSearch} for parallel machines. */
abstract class ParallelSearch extends BatchSearch<ParallelSolution, Queues> {

    ParallelSearch() {
        super(
                ParallelSolution::run,
                director -> ParallelScoreCalculator.scheduleOf(director).cost(),
                (solution, plan, kind) -> Relink.to(plan, solution, kind));
    }

    @Override
    protected long workingBrokenRules(ScoreDirector<ParallelSolution> director) {
        return ParallelScoreCalculator.scheduleOf(director).brokenRules();
    }
}
