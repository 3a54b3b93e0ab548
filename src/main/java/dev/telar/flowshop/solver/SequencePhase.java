package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;

/** A phase that works out a whole sequence and writes it, unless the solve starts from an earlier plan. */
abstract class SequencePhase implements PhaseCommand<FlowShopSolution> {

    /** Once {@code stop} returns true, the method must place the remaining jobs anywhere and return. */
    abstract int[] sequence(FlowShopSolution solution, BooleanSupplier stop);

    @Override
    public final void changeWorkingSolution(ScoreDirector<FlowShopSolution> director, BooleanSupplier isOver) {
        FlowShopSolution solution = director.getWorkingSolution();
        solution.chain().construct(director, getClass().getSimpleName(), stop -> sequence(solution, stop));
    }
}
