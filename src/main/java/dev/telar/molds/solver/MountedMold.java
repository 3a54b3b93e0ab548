package dev.telar.molds.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A planning entity: a mold, and the machine that holds it, if any. */
@PlanningEntity
public final class MountedMold {

    static final String MACHINE = "machine";

    @PlanningId
    private final Integer number;

    @ValueRangeProvider(id = MACHINE)
    private final List<Choice.OfMachine> fitting;

    @PlanningVariable(valueRangeProviderRefs = MACHINE, allowsUnassigned = true)
    private Choice.@Nullable OfMachine machine;

    MountedMold(int number, List<Choice.OfMachine> fitting) {
        this.number = number;
        this.fitting = fitting;
    }

    @Override
    public String toString() {
        return "mold " + number;
    }

    MountedMold copy() {
        MountedMold copy = new MountedMold(number, fitting);
        copy.machine = machine;
        return copy;
    }

    int number() {
        return number;
    }

    int machine() {
        return Choice.numberOf(machine);
    }

    /** The machine must be one that the mold fits, or -1. */
    void setMachine(int chosen) {
        machine = fitting.stream()
                .filter(choice -> choice.number() == chosen)
                .findFirst()
                .orElse(null);
    }
}
