package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.Schedule;
import dev.telar.solver.Endless;
import dev.telar.solver.Settings;
import java.util.Collections;
import java.util.Iterator;
import java.util.Random;
import java.util.random.RandomGenerator;

/**
 * A kind of random move for Timefold's local search, written as edits to queues. Extend it, and name the class in a
 * {@code <moveIteratorFactory>}; its public setters are its custom properties. Chains, undoing and scoring are taken
 * care of.
 */
public abstract class ParallelMove implements MoveIteratorFactory<ParallelSolution, Move<ParallelSolution>> {

    /** After so many draws that change nothing, Timefold gets such a move, so that it can check its terminations. */
    private static final int MOST_DRAWS = 50;

    /** Makes one random move by editing the plan. It may leave the plan as it is, and is then asked again. */
    protected abstract void edit(PlanEditor plan, RandomGenerator random);

    /** Whether the move can do anything for this problem; if not, Timefold never picks it. */
    protected boolean appliesTo(PlanEditor plan) {
        return true;
    }

    @Override
    public final long getSize(ScoreDirector<ParallelSolution> director) {
        return director.getWorkingSolution().instance().lotCount();
    }

    @Override
    public final Iterator<Move<ParallelSolution>> createOriginalMoveIterator(ScoreDirector<ParallelSolution> director) {
        throw Settings.needsRandomOrder(this);
    }

    @Override
    public final Iterator<Move<ParallelSolution>> createRandomMoveIterator(
            ScoreDirector<ParallelSolution> director, Random random) {
        return appliesTo(ParallelScoreCalculator.scheduleOf(director))
                ? new Endless<>(() -> draw(director, random))
                : Collections.emptyIterator();
    }

    private Relink draw(ScoreDirector<ParallelSolution> director, Random random) {
        Schedule plan = ParallelScoreCalculator.scheduleOf(director);
        Relink move = new Relink(director.getWorkingSolution(), getClass().getSimpleName());
        for (int draw = 0; draw < MOST_DRAWS && move.changesNothing(); draw++) {
            plan.trial().begin();
            edit(plan, random);
            plan.trial().report(plan, move);
            plan.trial().undo(plan);
        }
        return move;
    }
}
