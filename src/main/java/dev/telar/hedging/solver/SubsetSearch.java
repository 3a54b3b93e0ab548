package dev.telar.hedging.solver;

import dev.telar.hedging.search.WideningSearch;
import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.Heap;
import java.util.random.RandomGenerator;

/** Dynamic programming over sets of parts, or a beam where that does not fit. See {@link WideningSearch}. */
public final class SubsetSearch extends BatchSearch<HedgingSolution, int[]> {

    private int firstWidth = 16;
    private int memoryMb = 256;
    private int unrestrictedUpTo = 20;

    public SubsetSearch() {
        super(
                solution -> solution.chain().run(),
                director -> director.getWorkingSolution().cost(),
                (solution, order, kind) -> solution.chain().moveTo(order, kind));
    }

    /** The number of sets in a layer of the first run. No run is wider than memory allows. */
    public void setFirstWidth(int sets) {
        firstWidth = CustomProperty.inRange(sets, 1, Integer.MAX_VALUE);
    }

    /** The most memory that the sets may take. */
    public void setMemoryMb(int megabytes) {
        memoryMb = CustomProperty.inRange(megabytes, 1, 1_000_000);
    }

    /** Up to this many parts, all sets are searched, so the optimum does not depend on the precedence rule. */
    public void setUnrestrictedUpTo(int parts) {
        unrestrictedUpTo = CustomProperty.inRange(parts, 0, 64);
    }

    @Override
    protected ResumableSearch<int[]> start(HedgingSolution solution, RandomGenerator random, Threads threads) {
        WideningSearch.Tuning tuning =
                new WideningSearch.Tuning(firstWidth, Heap.allowance(memoryMb), unrestrictedUpTo);
        return new WideningSearch(solution.parts(), solution.chain().order(), tuning, solution.boundUnderRule()::set);
    }
}
