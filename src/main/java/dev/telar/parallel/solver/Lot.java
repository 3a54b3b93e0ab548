package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.domain.variable.VariableListener;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.parallel.model.Job;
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

    /**
     * Declared as a shadow variable, so that Timefold tracks and undoes it while its own moves leave it alone. Only our
     * moves change it.
     */
    @ShadowVariable(variableListenerClass = LeftToMoves.class, sourceVariableName = PREVIOUS)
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

    /** The listener of {@code quantity}, which follows from no other variable. */
    public static final class LeftToMoves implements VariableListener<ParallelSolution, Lot> {

        @Override
        public void beforeVariableChanged(ScoreDirector<ParallelSolution> director, Lot lot) {}

        @Override
        public void afterVariableChanged(ScoreDirector<ParallelSolution> director, Lot lot) {}

        @Override
        public void beforeEntityAdded(ScoreDirector<ParallelSolution> director, Lot lot) {}

        @Override
        public void afterEntityAdded(ScoreDirector<ParallelSolution> director, Lot lot) {}

        @Override
        public void beforeEntityRemoved(ScoreDirector<ParallelSolution> director, Lot lot) {}

        @Override
        public void afterEntityRemoved(ScoreDirector<ParallelSolution> director, Lot lot) {}
    }
}
