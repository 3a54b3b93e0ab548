package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.Batches;
import dev.telar.flowshop.search.Enumerator;
import dev.telar.solver.Settings;

/** Branch and bound on one thread, which ends with a proof if the budget allows. See {@link Enumerator}. */
public final class ExactSearch extends FlowShopSearch {

    private int nodesPerStep = 50_000;

    /** How many nodes make one Timefold step. */
    public void setNodesPerStep(int nodes) {
        nodesPerStep = Settings.inRange(nodes, 1, Integer.MAX_VALUE);
    }

    @Override
    Batches begin(Batches.Context context) {
        Enumerator enumerator = new Enumerator(context.shop(), context.incumbent());
        return progress -> enumerator.search(nodesPerStep, context.stop());
    }
}
