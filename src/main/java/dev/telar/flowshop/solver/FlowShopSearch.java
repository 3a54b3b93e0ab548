package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.Incumbent;
import dev.telar.flowshop.search.IncumbentSearch;
import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.SolveContext;
import java.util.random.RandomGenerator;

/** Runs an {@link IncumbentSearch} as a local search phase, from the sequence that the phase starts with. */
abstract class FlowShopSearch extends BatchSearch<FlowShopSolution, int[]> {

    FlowShopSearch() {
        super(
                solution -> solution.chain().run(),
                director -> director.getWorkingSolution().cost(),
                (solution, order, kind) -> solution.chain().moveTo(order, kind));
    }

    abstract IncumbentSearch begin(IncumbentSearch.Context context);

    @Override
    protected final ResumableSearch<int[]> start(FlowShopSolution solution, RandomGenerator random, Threads threads) {
        SolveContext run = solution.chain().run();
        Incumbent incumbent = new Incumbent(solution.shop(), solution.chain().order());
        return begin(new IncumbentSearch.Context(
                solution.shop(), incumbent, run.threads(), threads, random.nextLong(), run::mustStop));
    }
}
