package dev.telar.molds.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.GreedyConstruction;
import java.util.function.BooleanSupplier;

/** Completes the working solution with the greedy {@link GreedyConstruction}, keeping whatever is already planned. */
public final class GreedyPhase implements PhaseCommand<MoldsSolution> {

    @Override
    public void changeWorkingSolution(ScoreDirector<MoldsSolution> director, BooleanSupplier isOver) {
        Allocation plan = director.getWorkingSolution().plan();
        GreedyConstruction.complete(plan);
        director.getWorkingSolution().moveTo(plan, "GreedyPhase").doMoveOnly(director);
    }
}
