package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.solver.CustomProperty;
import java.util.function.BooleanSupplier;

/** Builds a first plan by priced dispatching, or completes a partial one. See {@link PricedDispatch}. */
public final class DispatchPhase implements PhaseCommand<ParallelSolution> {

    private int trials = 20;

    /** The most priorities and weightings to try; large problems get fewer. */
    public void setTrials(int count) {
        trials = CustomProperty.inRange(count, 1, 1_000);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<ParallelSolution> director, BooleanSupplier isOver) {
        ParallelSolution solution = director.getWorkingSolution();
        Relink.write(
                PricedDispatch.complete(solution.instance(), solution.queues(), trials, solution.run()::mustStop),
                director);
    }
}
