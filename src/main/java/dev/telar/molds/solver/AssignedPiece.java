package dev.telar.molds.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import dev.telar.molds.search.Assignment;
import dev.telar.molds.search.Lots;
import dev.telar.solver.NoOpVariableListener;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A planning entity: a piece with its main mold, which is unassigned if the piece is not made, and its lots of fixed
 * size. {@link Assignment} turns these into quantities.
 */
@PlanningEntity
@SuppressWarnings("removal") // Variable listeners end with Timefold 1.x.
public final class AssignedPiece {

    static final String MOLD = "mold";
    static final String LOTS = "lots";

    @PlanningId
    private final Integer number;

    @ValueRangeProvider(id = MOLD)
    private final List<Choice.OfMold> makers;

    @PlanningVariable(valueRangeProviderRefs = MOLD, allowsUnassigned = true)
    private Choice.@Nullable OfMold mold;

    @ShadowVariable(variableListenerClass = NoOpVariableListener.class, sourceVariableName = MOLD)
    private Lots lots = Lots.NONE;

    AssignedPiece(int number, List<Choice.OfMold> makers) {
        this.number = number;
        this.makers = makers;
    }

    @Override
    public String toString() {
        return "piece " + number;
    }

    AssignedPiece copy() {
        AssignedPiece copy = new AssignedPiece(number, makers);
        copy.mold = mold;
        copy.lots = lots;
        return copy;
    }

    int number() {
        return number;
    }

    int mold() {
        return Choice.numberOf(mold);
    }

    /** The mold must be one that makes the piece, or -1. */
    void setMold(int chosen) {
        mold = makers.stream()
                .filter(choice -> choice.number() == chosen)
                .findFirst()
                .orElse(null);
    }

    Lots lots() {
        return lots;
    }

    void setLots(Lots value) {
        lots = value;
    }
}
