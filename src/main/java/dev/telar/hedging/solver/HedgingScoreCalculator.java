package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.hedging.search.Parts;
import dev.telar.search.ChainOrder;
import dev.telar.solver.MirroringCalculator;
import java.util.Arrays;

/**
 * The incremental score, which is minus the scaled cost. A part's cost is recomputed only when the demand before it has
 * changed.
 */
public final class HedgingScoreCalculator extends MirroringCalculator<HedgingSolution, HedgingScoreCalculator.Chain> {

    @Override
    protected Chain mirrorOf(HedgingSolution solution) {
        return new Chain(solution);
    }

    /** The order of a solution's chain, with its costs. */
    static final class Chain implements MirroringCalculator.Mirror {

        private final Parts parts;
        private final ChainOrder chain;
        /** For each position, the load and the cost of the parts before it. */
        private final long[] loads;

        private final long[] costs;
        /** For each part, the load before it when its cost was last computed, and that cost. */
        private final long[] lastLoad;

        private final long[] lastCost;

        Chain(HedgingSolution solution) {
            parts = solution.parts();
            chain = solution.chain().trackedOrder();
            loads = new long[parts.count() + 1];
            costs = new long[parts.count() + 1];
            lastLoad = new long[parts.count()];
            lastCost = new long[parts.count()];
            Arrays.fill(lastLoad, -1);
        }

        @Override
        public void noteChange(Object entity) {
            chain.noteChange(((ChainedPart) entity).number());
        }

        @Override
        public HardSoftLongScore score() {
            for (int position = chain.catchUp(); position < chain.size(); position++) {
                int part = chain.at(position);
                if (lastLoad[part] != loads[position]) {
                    lastLoad[part] = loads[position];
                    lastCost[part] = parts.cost(part, loads[position]);
                }
                loads[position + 1] = loads[position] + parts.load(part);
                costs[position + 1] = costs[position] + lastCost[part];
            }
            return HardSoftLongScore.ofSoft(-costs[chain.size()]);
        }
    }
}
