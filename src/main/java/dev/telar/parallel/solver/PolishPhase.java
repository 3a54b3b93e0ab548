package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.parallel.search.Polish;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Queues;
import dev.telar.solver.ClosingPhase;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.SolveContext;
import java.util.function.BooleanSupplier;

/** Lowers tardiness, then setup time, then flow time, and never worsens the objective. See {@link Polish}. */
public final class PolishPhase implements PhaseCommand<ParallelSolution>, ClosingPhase {

    private static final long MILLION = 1_000_000;

    /** In a larger coupled plant every trial retimes thousands of lots, and the effort would buy next to nothing. */
    private static final int MAX_COUPLED_LOTS = 4_000;

    private double effort = 30;

    /** The most work to do, in millions of lots timed. */
    public void setEffort(double millions) {
        effort = CustomProperty.inRange(millions, 0, 1e6);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<ParallelSolution> director, BooleanSupplier isOver) {
        ParallelSolution solution = director.getWorkingSolution();
        SolveContext run = solution.run();
        if (solution.instance().isCoupled
                && solution.instance().lotCount() > MAX_COUPLED_LOTS
                && ParallelScoreCalculator.scheduleOf(director).isComplete()) {
            return;
        }
        Queues start = PricedDispatch.complete(solution.instance(), solution.queues(), 1, isOver);
        BooleanSupplier stop = () -> run.mustStop() || isOver.getAsBoolean();
        Relink.write(
                Polish.of(solution.instance(), start, solution.earlier(), (long) (effort * MILLION), run.seed(), stop),
                director);
    }
}
