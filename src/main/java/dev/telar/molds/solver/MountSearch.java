package dev.telar.molds.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Assignment;
import dev.telar.molds.search.PricedMounting;
import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.SolveContext;
import java.util.random.RandomGenerator;

/** Price-guided annealing over mounts, on every thread. See {@link PricedMounting}. */
public final class MountSearch extends BatchSearch<MoldsSolution, Allocation> {

    private double startTemperature = 0.015;
    private double endTemperature = 0.001;
    private double shortlist = 0.6;

    public MountSearch() {
        super(
                MoldsSolution::run,
                director -> -director.getWorkingSolution().plan().value(),
                MoldsSolution::moveTo);
    }

    /** The first temperature, as a share of what a mounted mold earns on average. */
    public void setStartTemperature(double share) {
        startTemperature = CustomProperty.inRange(share, 1e-9, 10);
    }

    /** The last temperature, in the same unit. */
    public void setEndTemperature(double share) {
        endTemperature = CustomProperty.inRange(share, 1e-9, 10);
    }

    /** A piece is tried in a mold only if it earns at least this share of the price of an hour there. */
    public void setShortlist(double share) {
        shortlist = CustomProperty.inRange(share, 0, 1);
    }

    @Override
    protected boolean applies(ScoreDirector<MoldsSolution> director) {
        return director.getWorkingSolution().prices().bound() > 0;
    }

    @Override
    protected ResumableSearch<Allocation> start(MoldsSolution solution, RandomGenerator random, Threads threads) {
        SolveContext run = solution.run();
        PricedMounting.Tuning tuning = new PricedMounting.Tuning(startTemperature, endTemperature, shortlist);
        PricedMounting search = new PricedMounting(
                solution.plan(), solution.prices(), tuning, run.threads(), random.nextLong(), run::mustStop);
        run.raiseBound(-search.bound());
        return new ResumableSearch<>() {
            @Override
            public long runBatch(double progress) {
                return search.run(progress, threads);
            }

            @Override
            public Allocation best() {
                return search.best();
            }

            /** A plan counts as a gain only if it is one both to the search and to Timefold's calculator. */
            @Override
            public long bestCost() {
                return -Math.min(best().value(), Assignment.valueOf(best()));
            }
        };
    }
}
