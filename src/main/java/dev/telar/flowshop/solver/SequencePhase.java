package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;

/** A phase that works out a whole sequence and writes it. */
abstract class SequencePhase implements PhaseCommand<FlowShopSolution> {

    abstract int[] sequence(FlowShopSolution solution, BooleanSupplier isOver);

    @Override
    public final void changeWorkingSolution(ScoreDirector<FlowShopSolution> director, BooleanSupplier isOver) {
        FlowShopSolution solution = director.getWorkingSolution();
        Resequence.to(sequence(solution, isOver), solution, getClass().getSimpleName())
                .doMoveOnly(director);
    }
}
