package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.parallel.search.annealing.Annealing;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.PrecomputedMove;
import dev.telar.solver.SolveContext;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Runs {@link Annealing} on every thread as a local search phase, paced by the phase's time or steps. */
public final class AnnealingSearch extends BatchSearch<ParallelSolution> {

    private double startHeat = 1;
    private double endHeat = 1;
    private int roundsPerStep = 8;

    private @Nullable Annealing search;

    /** A factor on the first temperature, which the search sets from the problem. */
    public void setStartHeat(double heat) {
        startHeat = CustomProperty.inRange(heat, 1e-6, 1e3);
    }

    /** A factor on the last temperature. */
    public void setEndHeat(double heat) {
        endHeat = CustomProperty.inRange(heat, 1e-6, 1e3);
    }

    /** How many rounds make one Timefold step. */
    public void setRoundsPerStep(int rounds) {
        roundsPerStep = CustomProperty.inRange(rounds, 1, 10_000);
    }

    @Override
    protected void forget() {
        search = null;
    }

    @Override
    protected Move<ParallelSolution> draw(ScoreDirector<ParallelSolution> director, RandomGenerator random) {
        ParallelSolution solution = director.getWorkingSolution();
        SolveContext run = solution.run();
        if (search == null) {

            Annealing.Tuning tuning = new Annealing.Tuning(startHeat, endHeat, run.threads(), random.nextLong());
            search = Annealing.of(solution.instance(), solution.queues(), tuning, threads(), run::mustStop);
        }
        for (int round = 0; round < roundsPerStep && search.bestCost() > run.bound() && !run.mustStop(); round++) {
            run.countMoves(search.round(run.progress()));
        }
        return search.bestCost() < ParallelScoreCalculator.scheduleOf(director).cost()
                ? Relink.to(search.best(), solution, "Annealing")
                : new PrecomputedMove<>("Annealing");
    }
}
