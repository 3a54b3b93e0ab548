package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.search.core.Turn;
import dev.telar.solver.NoOpVariableListener;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The planning entity: a whole job, or one of the few lots that a job may be split into, or a step of a route. Its
 * place on a machine is its predecessor in a chain, and its place on shared resources is its {@link Turn}.
 */
@PlanningEntity(comparatorClass = Lot.Difficulty.class)
@SuppressWarnings("removal") // Chained variables and their listeners end with Timefold 1.x.
public final class Lot implements Predecessor {

    static final String PREVIOUS = "previous";
    static final String QUANTITY = "quantity";
    static final String TURN = "turn";

    @PlanningId
    private final Integer number;

    private final Job job;

    @PlanningVariable(graphType = PlanningVariableGraphType.CHAINED, valueRangeProviderRefs = PREVIOUS)
    private @Nullable Predecessor previous;

    @ShadowVariable(variableListenerClass = NoOpVariableListener.class, sourceVariableName = PREVIOUS)
    private Long quantity;

    @ShadowVariable(variableListenerClass = NoOpVariableListener.class, sourceVariableName = PREVIOUS)
    private Turn turn;

    Lot(int number, Job job, long quantity, Turn turn) {
        this.turn = turn;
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

    /** The same lot with the same quantity and turn, in no chain. */
    Lot unlinked() {
        return new Lot(number, job, quantity, turn);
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

    Turn turn() {
        return turn;
    }

    void setTurn(Turn value) {
        turn = value;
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
