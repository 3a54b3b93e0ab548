package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import dev.telar.hedging.model.Part;
import dev.telar.search.ChainOrder;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The planning entity: a part, and the one whose priority is next above it. */
@PlanningEntity(comparatorClass = ChainedPart.Difficulty.class)
@SuppressWarnings("removal") // Chained variables end with Timefold 1.x.
public final class ChainedPart implements Link {

    static final String PREVIOUS = "previous";

    @PlanningId
    private final Integer number;

    private final Part part;

    @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED, valueRangeProviderRefs = PREVIOUS)
    private @Nullable Link previous;

    ChainedPart(int number, Part part) {
        this.number = number;
        this.part = part;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public String toString() {
        return part.id();
    }

    int previous() {
        return previous == null ? ChainOrder.OUT : previous.number();
    }

    void setPrevious(Link link) {
        previous = link;
    }

    /** Orders parts for the construction heuristics that place the hardest first. A higher cost x demand is harder. */
    public static final class Difficulty implements Comparator<ChainedPart> {

        @Override
        public int compare(ChainedPart a, ChainedPart b) {
            int byWeightedDemand = a.part.cost()
                    .multiply(a.part.demand())
                    .compareTo(b.part.cost().multiply(b.part.demand()));
            return byWeightedDemand != 0 ? byWeightedDemand : Integer.compare(b.number, a.number);
        }
    }
}
