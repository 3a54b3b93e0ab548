package dev.telar.molds.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Construction;
import java.util.function.BooleanSupplier;

/** The paper's construction, which adds to whatever is planned. See {@link Construction}. */
public final class GreedyPhase implements PhaseCommand<MoldsSolution> {

    @Override
    public void changeWorkingSolution(ScoreDirector<MoldsSolution> director, BooleanSupplier isOver) {
        Allocation plan = director.getWorkingSolution().plan();
        Construction.complete(plan);
        director.getWorkingSolution().moveTo(plan, "GreedyPhase").doMoveOnly(director);
    }
}
