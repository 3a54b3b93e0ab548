package dev.telar.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.search.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Runs a long search of our own as a Timefold local search phase. Drawing a move runs one short batch of the search,
 * and the move only writes its best plan. So the search streams its results, gets the solver's random numbers and obeys
 * its terminations.
 *
 * @param <S> the planning solution
 */
public abstract class BatchSearch<S> extends RandomMoves<S> {

    private @Nullable SearchThreads threads;

    /** Drops the state of the search, so that another phase or solve starts afresh. */
    protected abstract void forget();

    /** The threads of this phase. */
    protected final Threads threads() {
        if (threads == null) {
            threads = new SearchThreads();
        }
        return threads;
    }

    @Override
    public final void phaseEnded(ScoreDirector<S> director) {
        if (threads != null) {
            threads.close();
        }
        threads = null;
        forget();
    }
}
