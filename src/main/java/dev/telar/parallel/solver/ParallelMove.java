package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.solver.RandomMoves;
import java.util.random.RandomGenerator;

/**
 * A kind of random move for Timefold's local search, written as edits to queues. Extend it, and name the class in a
 * {@code <moveIteratorFactory>}; its public setters are its custom properties. Chains, undoing and scoring are taken
 * care of.
 */
public abstract class ParallelMove extends RandomMoves<ParallelSolution> {

    /** After so many draws that change nothing, Timefold gets such a move, so that it can check its terminations. */
    private static final int MAX_DRAWS = 50;

    /** Makes one random move by editing the plan. It may leave the plan as it is, and is then asked again. */
    protected abstract void edit(PlanEditor plan, RandomGenerator random);

    @Override
    protected final Move<ParallelSolution> draw(ScoreDirector<ParallelSolution> director, RandomGenerator random) {
        Schedule plan = ParallelScoreCalculator.scheduleOf(director);
        Relink relink = new Relink(director.getWorkingSolution(), getClass().getSimpleName());
        for (int draw = 0; draw < MAX_DRAWS && relink.move.changesNothing(); draw++) {
            plan.edits().begin();
            edit(plan, random);
            plan.edits().report(plan, relink);
            plan.edits().undo(plan);
        }
        return relink.move;
    }
}
