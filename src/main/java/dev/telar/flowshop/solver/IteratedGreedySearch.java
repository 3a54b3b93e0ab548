package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.IncumbentSearch;
import dev.telar.flowshop.search.LocalSearchPool;
import dev.telar.solver.CustomProperty;

/** Iterated greedy on every thread, with a shared incumbent. */
public final class IteratedGreedySearch extends FlowShopSearch {

    private int removals = 2;
    private double temperature = 0.7;

    /** How many jobs each iteration takes out. */
    public void setRemovals(int jobs) {
        removals = CustomProperty.inRange(jobs, 1, 1_000_000);
    }

    /** The temperature, in tenths of the mean time of an operation. */
    public void setTemperature(double factor) {
        temperature = CustomProperty.inRange(factor, 0, 1e6);
    }

    @Override
    IncumbentSearch begin(IncumbentSearch.Context context) {
        return LocalSearchPool.iteratedGreedy(context, removals, temperature);
    }
}
