package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.flowshop.search.Batches;
import dev.telar.flowshop.search.Incumbent;
import dev.telar.flowshop.search.Shop;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.SolveContext;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Runs one of our searches as a local search phase, from the sequence that the phase starts with. */
abstract class FlowShopSearch extends BatchSearch<FlowShopSolution> {

    /** A search, and the incumbent that it works on. */
    private record Running(Batches search, Incumbent incumbent) {}

    private @Nullable Running running;

    abstract Batches begin(Batches.Context context);

    @Override
    protected final void forget() {
        running = null;
    }

    @Override
    protected boolean applies(ScoreDirector<FlowShopSolution> director) {
        return running == null
                || !(running.search().isDone() || running.incumbent().isOptimal());
    }

    @Override
    protected final Move<FlowShopSolution> draw(ScoreDirector<FlowShopSolution> director, RandomGenerator random) {
        FlowShopSolution solution = director.getWorkingSolution();
        Shop shop = solution.shop();
        SolveContext run = solution.run();
        if (running == null) {
            Incumbent incumbent = new Incumbent(shop, solution.order());
            running = new Running(
                    begin(new Batches.Context(
                            shop, incumbent, run.threads(), threads(), random.nextLong(), run::mustStop)),
                    incumbent);
        }
        long tried = running.search().tried();
        running.search().run(run.progress());
        run.countMoves(running.search().tried() - tried);
        run.raiseBound(shop.inTicks(running.incumbent().bound()));
        // Timefold judges in exact ticks, and a step would never end if it refused what the search takes for a gain.
        boolean gained = shop.exactCost(running.incumbent().order()) < shop.exactCost(solution.order());
        return solution.moveTo(
                gained ? running.incumbent().order() : solution.order(),
                getClass().getSimpleName());
    }
}
