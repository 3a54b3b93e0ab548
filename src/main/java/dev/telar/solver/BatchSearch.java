package dev.telar.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;
import java.util.random.RandomGenerator;

/**
 * Runs a long search of our own as a Timefold local search phase. Each move that Timefold asks for runs one short batch
 * of the search and only writes its best plan, so the search streams its results, gets the solver's random numbers and
 * obeys its terminations. Timefold does a picked move twice, which is why no move may search.
 *
 * @param <S> the planning solution
 */
public abstract class BatchSearch<S> implements MoveIteratorFactory<S, Move<S>> {

    /** Searches for a fixed amount of work, and returns a doable move to the best plan so far. */
    protected abstract Move<S> searchBatch(ScoreDirector<S> director, RandomGenerator random);

    @Override
    public final long getSize(ScoreDirector<S> director) {
        return 1;
    }

    @Override
    public final Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> director) {
        throw Settings.needsRandomOrder(this);
    }

    @Override
    public final Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> director, Random random) {
        return new Endless<>(() -> searchBatch(director, random));
    }
}
