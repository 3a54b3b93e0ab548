package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.IncumbentSearch;
import dev.telar.flowshop.search.IterativeBeam;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.Heap;
import java.util.List;

/** Runs {@link IterativeBeam} on every thread. It ends when no wider beam fits in the budget or in memory. */
public final class IterativeBeamSearch extends FlowShopSearch {

    private double idleWeight = -1;
    private double growth = 2;
    private int memoryMb = 256;

    /** How much idle time counts in a node's rank; -1 lets the problem's shape decide. */
    public void setIdleWeight(double weight) {
        idleWeight = CustomProperty.inRange(weight, -1, 1_000);
    }

    /** The factor by which the width grows from run to run. */
    public void setGrowth(double factor) {
        growth = CustomProperty.inRange(factor, 1.1, 1_000);
    }

    /** The most memory that the beam may take. */
    public void setMemoryMb(int megabytes) {
        memoryMb = CustomProperty.inRange(megabytes, 1, 1_000_000);
    }

    @Override
    IncumbentSearch begin(IncumbentSearch.Context context) {
        List<Double> weights = idleWeight < 0 ? IterativeBeam.defaultIdleWeights(context.shop()) : List.of(idleWeight);
        return new IterativeBeam(context, weights, growth, Heap.allowance(memoryMb));
    }
}
