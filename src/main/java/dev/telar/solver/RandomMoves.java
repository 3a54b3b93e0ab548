package dev.telar.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import dev.telar.model.BadInputException;
import java.util.Iterator;
import java.util.Random;
import java.util.random.RandomGenerator;

/**
 * A source of moves that are drawn at random, each only when Timefold asks for it.
 *
 * @param <S> the planning solution
 */
public abstract class RandomMoves<S> implements MoveIteratorFactory<S, Move<S>> {

    /** Draws a move for the director's working solution. */
    protected abstract Move<S> draw(ScoreDirector<S> director, RandomGenerator random);

    /** Whether there is any move to draw. If not, Timefold uses the other move selectors. */
    protected boolean applies(ScoreDirector<S> director) {
        return true;
    }

    @Override
    public final long getSize(ScoreDirector<S> director) {
        return Integer.MAX_VALUE;
    }

    @Override
    public final Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> director) {
        throw new BadInputException(getClass().getSimpleName() + " draws its moves at random. Remove the cacheType and"
                + " selectionOrder around it, and use a localSearchType other than VARIABLE_NEIGHBORHOOD_DESCENT.");
    }

    @Override
    public final Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> director, Random random) {
        boolean endless = applies(director);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return endless;
            }

            @Override
            public Move<S> next() {
                return draw(director, random);
            }
        };
    }
}
