package dev.telar.parallel.solver;

import dev.telar.parallel.search.annealing.Annealing;
import dev.telar.parallel.search.core.Queues;
import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.SolveContext;
import java.util.random.RandomGenerator;

/** Runs {@link Annealing} on every thread as a local search phase, paced by the phase's time or steps. */
public final class AnnealingSearch extends ParallelSearch {

    private double startHeat = 1;
    private double endHeat = 1;
    private int roundsPerStep = 8;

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
    protected int batchesPerStep() {
        return roundsPerStep;
    }

    @Override
    protected ResumableSearch<Queues> start(ParallelSolution solution, RandomGenerator random, Threads threads) {
        SolveContext run = solution.run();
        Annealing.Tuning tuning = new Annealing.Tuning(startHeat, endHeat, run.threads(), random.nextLong());
        return Annealing.of(solution.instance(), solution.queues(), tuning, threads, run::mustStop);
    }
}
