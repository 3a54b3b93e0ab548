package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.hedging.search.Parts;
import dev.telar.hedging.search.WideningSearch;
import dev.telar.solver.BatchSearch;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.Heap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Dynamic programming over sets of parts, or a beam where that does not fit. See {@link WideningSearch}. */
public final class SubsetSearch extends BatchSearch<HedgingSolution> {

    private int firstWidth = 16;
    private int memoryMb = 256;
    private int unrestrictedUpTo = 20;
    private @Nullable WideningSearch search;

    /** The sets in a layer of the first run. No run is wider than memory allows. */
    public void setFirstWidth(int sets) {
        firstWidth = CustomProperty.inRange(sets, 1, Integer.MAX_VALUE);
    }

    /** The most memory that the sets may take. */
    public void setMemoryMb(int megabytes) {
        memoryMb = CustomProperty.inRange(megabytes, 1, 1_000_000);
    }

    /** Up to so many parts, all sets are searched, and the optimum does not rest on the precedence rule. */
    public void setUnrestrictedUpTo(int parts) {
        unrestrictedUpTo = CustomProperty.inRange(parts, 0, 64);
    }

    @Override
    protected void forget() {
        search = null;
    }

    @Override
    protected boolean applies(ScoreDirector<HedgingSolution> director) {
        return search == null || !search.isDone();
    }

    @Override
    protected Move<HedgingSolution> draw(ScoreDirector<HedgingSolution> director, RandomGenerator random) {
        HedgingSolution solution = director.getWorkingSolution();
        Parts parts = solution.parts();
        int[] current = solution.order();
        if (search == null) {
            search = new WideningSearch(
                    parts, current, new WideningSearch.Tuning(firstWidth, Heap.allowance(memoryMb), unrestrictedUpTo));
        }
        search.run();
        long cost = parts.cost(search.best());
        if (search.isProven() && search.isRestricted()) {
            solution.boundUnderRule().set(cost);
        } else if (search.isProven()) {
            solution.run().raiseBound(cost);
        }
        return solution.moveTo(cost < parts.cost(current) ? search.best() : current, "SubsetSearch");
    }
}
