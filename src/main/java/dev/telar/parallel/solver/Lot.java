package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import dev.telar.parallel.model.Job;
import dev.telar.solver.NoOpVariableListener;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The planning entity: a whole job, or one of the few lots that a job may be split into. */
@PlanningEntity(comparatorClass = Lot.Difficulty.class)
@SuppressWarnings("removal") // Chained variables and their listeners end with Timefold 1.x.
public final class Lot implements Predecessor {

    static final String PREVIOUS = "previous";
    static final String QUANTITY = "quantity";

    @PlanningId
    private final Integer number;

    private final Job job;

    @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED, valueRangeProviderRefs = PREVIOUS)
    private @Nullable Predecessor previous;

    @ShadowVariable(variableListenerClass = NoOpVariableListener.class, sourceVariableName = PREVIOUS)
    private Long quantity;

    Lot(int number, Job job, long quantity) {
        this.number = number;
        this.job = job;
        this.quantity = quantity;
    }

    @Override
    public int link() {
        return number;
    }

    @Override
    public String toString() {
        return job.id() + "#" + number;
    }

    /** The same lot with the same quantity, in no chain. */
    Lot unlinked() {
        return new Lot(number, job, quantity);
    }

    @Nullable
    Predecessor previous() {
        return previous;
    }

    void setPrevious(Predecessor predecessor) {
        previous = predecessor;
    }

    long quantity() {
        return quantity;
    }

    void setQuantity(long value) {
        quantity = value;
    }

    /** For construction heuristics that place the hardest lot first: the earlier its due date, the harder. */
    public static final class Difficulty implements Comparator<Lot> {

        @Override
        public int compare(Lot a, Lot b) {
            int byDue = Objects.compare(b.job.due(), a.job.due(), Comparator.nullsLast(Comparator.naturalOrder()));
            return byDue != 0 ? byDue : Integer.compare(b.number, a.number);
        }
    }
}
