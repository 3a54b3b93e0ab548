package dev.telar.parallel.solver;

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
}
