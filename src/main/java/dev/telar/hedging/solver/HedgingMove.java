package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.hedging.model.PriorityEditor;
import dev.telar.hedging.search.PriorityOrder;
import dev.telar.solver.RandomMoves;
import java.util.random.RandomGenerator;

/**
 * A kind of random move for Timefold's local search, written as edits to the priorities. Extend it, and name the class
 * in a {@code <moveIteratorFactory>}; its public setters are its custom properties.
 */
public abstract class HedgingMove extends RandomMoves<HedgingSolution> {

    /** Makes one random move by editing the order. */
    protected abstract void edit(PriorityEditor parts, RandomGenerator random);

    @Override
    protected final Move<HedgingSolution> draw(ScoreDirector<HedgingSolution> director, RandomGenerator random) {
        HedgingSolution solution = director.getWorkingSolution();
        PriorityOrder order =
                new PriorityOrder(solution.parts(), solution.chain().order());
        edit(order, random);
        return solution.chain().moveTo(order.toArray(), getClass().getSimpleName());
    }
}
