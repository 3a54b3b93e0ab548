package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.IncumbentSearch;
import dev.telar.flowshop.search.Portfolio;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.Heap;

/** Beam search and local search in turn, on every thread. See {@link Portfolio}. */
public final class PortfolioSearch extends FlowShopSearch {

    private double beamShare = -1;
    private int memoryMb = 256;

    /** The share of the budget for the beam, from 0 to 1; -1 lets the problem's shape decide. */
    public void setBeamShare(double share) {
        beamShare = CustomProperty.inRange(share, -1, 1);
    }

    /** The most memory that the beam may take. */
    public void setMemoryMb(int megabytes) {
        memoryMb = CustomProperty.inRange(megabytes, 1, 1_000_000);
    }

    @Override
    IncumbentSearch begin(IncumbentSearch.Context context) {
        return new Portfolio(context, beamShare, Heap.allowance(memoryMb));
    }
}
