package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import dev.telar.flowshop.model.FlowJob;
import dev.telar.search.ChainOrder;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The planning entity: a job, and what it follows. */
@PlanningEntity(comparatorClass = ChainedJob.Difficulty.class)
@SuppressWarnings("removal") // Chained variables end with Timefold 1.x.
public final class ChainedJob implements Link {

    static final String PREVIOUS = "previous";

    @PlanningId
    private final Integer number;

    private final FlowJob job;

    @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED, valueRangeProviderRefs = PREVIOUS)
    private @Nullable Link previous;

    ChainedJob(int number, FlowJob job) {
        this.number = number;
        this.job = job;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public String toString() {
        return job.id();
    }

    int previous() {
        return previous == null ? ChainOrder.OUT : previous.number();
    }

    void setPrevious(Link link) {
        previous = link;
    }

    /** Orders jobs for the construction heuristics that place the hardest first. As in NEH, longer is harder. */
    public static final class Difficulty implements Comparator<ChainedJob> {

        @Override
        public int compare(ChainedJob a, ChainedJob b) {
            int byTime = total(a).compareTo(total(b));
            return byTime != 0 ? byTime : Integer.compare(b.number, a.number);
        }

        private static BigDecimal total(ChainedJob chained) {
            return chained.job.durations().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    }
}
