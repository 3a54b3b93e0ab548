package dev.telar.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ResumableSearch} as a Timefold local search phase. Each time Timefold asks for a move, the search runs
 * a batch, and the move that is returned only writes the search's best plan. In this way the search reports plans as it
 * finds them, is seeded by the solver, and obeys the solver's terminations.
 *
 * <p>The search starts at the phase's first move and is dropped when the phase ends.
 *
 * @param <S> the planning solution
 * @param <P> a plan as the search holds it
 */
public abstract class BatchSearch<S, P> extends RandomMoves<S> {

    /** Makes the move that turns a solution into a plan. {@code kind} names the move in Timefold's statistics. */
    public interface PlanWriter<S, P> {

        Move<S> moveTo(S solution, P plan, String kind);
    }

    private final Function<S, SolveContext> contextOf;
    private final ToLongFunction<ScoreDirector<S>> workingCost;
    private final PlanWriter<S, P> writer;
    private @Nullable SearchThreads threads;
    private @Nullable ResumableSearch<P> search;

    /** The arguments say how to reach a solution's context, cost the working solution, and write a plan into it. */
    protected BatchSearch(
            Function<S, SolveContext> contextOf,
            ToLongFunction<ScoreDirector<S>> workingCost,
            PlanWriter<S, P> writer) {
        this.contextOf = contextOf;
        this.workingCost = workingCost;
        this.writer = writer;
    }

    /** Creates the search, which starts from the solution's plan. */
    protected abstract ResumableSearch<P> start(S solution, RandomGenerator random, Threads threads);

    protected int batchesPerStep() {
        return 1;
    }

    /** How many rules the working solution breaks, for a search whose plans may break some. */
    protected long workingBrokenRules(ScoreDirector<S> director) {
        return 0;
    }

    @Override
    protected boolean applies(ScoreDirector<S> director) {
        return search == null || !search.isDone();
    }

    @Override
    protected final Move<S> draw(ScoreDirector<S> director, RandomGenerator random) {
        S solution = director.getWorkingSolution();
        SolveContext run = contextOf.apply(solution);
        if (search == null) {
            threads = new SearchThreads();
            search = start(solution, random, threads);
        }
        int batches = 0;
        do {
            run.countMoves(search.runBatch(run.progress()));
        } while (++batches < batchesPerStep()
                && (search.bestCost() > run.bound() || search.bestBrokenRules() > 0)
                && !run.mustStop());
        run.raiseBound(search.bound());
        // Timefold may refuse a plan that is no better, and the step would then never end. It accepts an empty move.
        String kind = getClass().getSimpleName();
        long fewerBroken = workingBrokenRules(director) - search.bestBrokenRules();
        return fewerBroken > 0 || (fewerBroken == 0 && search.bestCost() < workingCost.applyAsLong(director))
                ? writer.moveTo(solution, search.best(), kind)
                : new PrecomputedMove<>(kind);
    }

    @Override
    public final void phaseEnded(ScoreDirector<S> director) {
        if (threads != null) {
            threads.close();
        }
        threads = null;
        search = null;
    }
}
