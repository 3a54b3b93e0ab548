package dev.telar.parallel.solver;

import dev.telar.solver.BatchSearch;
import dev.telar.solver.Crew;
import org.jspecify.annotations.Nullable;
import dev.telar.parallel.search.PricedAnnealing;
import java.util.random.RandomGenerator;
import dev.telar.solver.Run;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.solver.Settings;
import ai.timefold.solver.core.impl.heuristic.move.Move;

/** Runs {@link PricedAnnealing} on every thread as a local search phase. It cools over the phase's time or steps. */
public final class AnnealingSearch extends BatchSearch<ParallelSolution> {

    private double startHeat = Double.parseDouble(System.getProperty("hot", "0.3"));
    private double endHeat = Double.parseDouble(System.getProperty("cold", "0.01"));
    private int roundsPerStep = 8;

    private @Nullable Crew crew;
    private @Nullable PricedAnnealing search;

    /** The first temperature, where 1 is about what one needless setup costs. */
    public void setStartHeat(double heat) {
        startHeat = Settings.inRange(heat, 1e-6, 1e3);
    }

    /** The last temperature, on the same scale. */
    public void setEndHeat(double heat) {
        endHeat = Settings.inRange(heat, 1e-6, 1e3);
    }

    /** How many rounds make one Timefold step. */
    public void setRoundsPerStep(int rounds) {
        roundsPerStep = Settings.inRange(rounds, 1, 10_000);
    }

    @Override
    public void phaseEnded(ScoreDirector<ParallelSolution> director) {
        if (crew != null) {
            crew.close();
        }
        crew = null;
        search = null;
    }

    @Override
    protected Move<ParallelSolution> searchBatch(ScoreDirector<ParallelSolution> director, RandomGenerator random) {
        ParallelSolution solution = director.getWorkingSolution();
        Run run = solution.run();
        if (search == null) {
            crew = new Crew();
            search = new PricedAnnealing(solution.instance(), solution.queues(), startHeat, endHeat, run.threads(), random.nextLong(), crew::runAll);
        }
        for (int round = 0; round < roundsPerStep && search.bestCost() > run.bound() && !run.mustStop(); round++) {
            search.round(run.progress());
        }
        return search.bestCost() < ParallelScoreCalculator.scheduleOf(director).cost()
                ? Relink.to(search.best(), solution, "Annealing")
                : new Relink(solution, "Annealing");
    }
}
