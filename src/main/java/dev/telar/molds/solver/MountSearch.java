package dev.telar.molds.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Assignment;
import dev.telar.molds.search.PricedMounting;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.PrecomputedMove;
import dev.telar.solver.SolveContext;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Price-guided annealing over mounts, on every thread. See {@link PricedMounting}. */
public final class MountSearch extends BatchSearch<MoldsSolution> {

    private double startTemperature = 0.015;
    private double endTemperature = 0.001;
    private double shortlist = 0.6;
    private @Nullable PricedMounting search;

    /** As a share of what a mounted mold earns on average. */
    public void setStartTemperature(double share) {
        startTemperature = CustomProperty.inRange(share, 1e-9, 10);
    }

    /** As a share of what a mounted mold earns on average. */
    public void setEndTemperature(double share) {
        endTemperature = CustomProperty.inRange(share, 1e-9, 10);
    }

    /** The share of an hour's price that a piece must earn in a mold to be tried there. */
    public void setShortlist(double share) {
        shortlist = CustomProperty.inRange(share, 0, 1);
    }

    @Override
    protected void forget() {
        search = null;
    }

    @Override
    protected boolean applies(ScoreDirector<MoldsSolution> director) {
        return director.getWorkingSolution().prices().bound() > 0;
    }

    @Override
    protected Move<MoldsSolution> draw(ScoreDirector<MoldsSolution> director, RandomGenerator random) {
        MoldsSolution solution = director.getWorkingSolution();
        SolveContext run = solution.run();
        Allocation current = solution.plan();
        if (search == null) {
            PricedMounting.Tuning tuning = new PricedMounting.Tuning(startTemperature, endTemperature, shortlist);
            search = new PricedMounting(
                    current, solution.prices(), tuning, run.threads(), random.nextLong(), run::mustStop);
            run.raiseBound(-search.bound());
        }
        run.countMoves(search.run(run.progress(), threads()));
        Allocation best = search.best();
        // A step would never end if Timefold refused what the search takes for a gain.
        boolean gained = best.value() > current.value() && Assignment.valueOf(best) > current.value();
        return gained ? solution.moveTo(best, "MountSearch") : new PrecomputedMove<>("MountSearch");
    }
}
