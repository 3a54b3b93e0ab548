package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.parallel.search.papers.Improver;
import dev.telar.search.FastRandom;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.PrecomputedMove;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Runs one of the papers' methods as a local search phase, on one thread, from the plan that the phase starts with. */
abstract class ImprovingSearch extends BatchSearch<ParallelSolution> {

    private @Nullable Improver search;

    abstract Improver begin(ParallelSolution solution, RandomGenerator random);

    @Override
    protected final void forget() {
        search = null;
    }

    @Override
    protected final boolean applies(ScoreDirector<ParallelSolution> director) {
        return search == null || !search.isDone();
    }

    @Override
    protected final Move<ParallelSolution> draw(ScoreDirector<ParallelSolution> director, RandomGenerator random) {
        ParallelSolution solution = director.getWorkingSolution();
        if (search == null) {
            solution.warnOfWholeJobs();
            search = begin(solution, new FastRandom(random.nextLong()));
        }
        search.run(solution.run()::mustStop);
        String kind = getClass().getSimpleName();
        return search.bestCost() < ParallelScoreCalculator.scheduleOf(director).cost()
                ? Relink.to(search.best(), solution, kind)
                : new PrecomputedMove<>(kind);
    }
}
