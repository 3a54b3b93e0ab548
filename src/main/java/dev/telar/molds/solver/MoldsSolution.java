package dev.telar.molds.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Assignment;
import dev.telar.molds.search.LagrangianPrices;
import dev.telar.molds.search.Lots;
import dev.telar.molds.search.Plant;
import dev.telar.solver.PrecomputedMove;
import dev.telar.solver.SolveContext;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The planning solution. A mold that fits no machine and a piece that no mold makes get no planning entity. */
@PlanningSolution(solutionCloner = MoldsSolution.Cloner.class)
public final class MoldsSolution {

    private static final BiConsumer<MountedMold, Integer> MACHINE = MountedMold::setMachine;
    private static final BiConsumer<AssignedPiece, Integer> MOLD = AssignedPiece::setMold;
    private static final BiConsumer<AssignedPiece, Lots> LOTS = AssignedPiece::setLots;

    private final Plant plant;
    private final LagrangianPrices prices;
    private final SolveContext run;

    @PlanningEntityCollectionProperty
    private final List<MountedMold> molds;

    @PlanningEntityCollectionProperty
    private final List<AssignedPiece> pieces;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    MoldsSolution(
            Plant plant,
            LagrangianPrices prices,
            SolveContext run,
            List<MountedMold> molds,
            List<AssignedPiece> pieces) {
        this.plant = plant;
        this.prices = prices;
        this.run = run;
        this.molds = molds;
        this.pieces = pieces;
    }

    Plant plant() {
        return plant;
    }

    LagrangianPrices prices() {
        return prices;
    }

    SolveContext run() {
        return run;
    }

    /** Brings an assignment up to date with the variables. */
    Assignment copyTo(Assignment assignment) {
        molds.forEach(mold -> assignment.mount(mold.number(), mold.machine()));
        pieces.forEach(piece -> assignment.assign(piece.number(), piece.mold(), piece.lots()));
        return assignment;
    }

    /** Decodes the variables into a new plan, which the caller may keep or edit. */
    Allocation plan() {
        return copyTo(new Assignment(plant)).plan();
    }

    /** The move that writes a plan into the variables. */
    PrecomputedMove<MoldsSolution> moveTo(Allocation plan, String kind) {
        PrecomputedMove<MoldsSolution> move = new PrecomputedMove<>(kind);
        for (MountedMold mold : molds) {
            if (mold.machine() != plan.machineOf(mold.number())) {
                move.set(mold, MountedMold.MACHINE, MACHINE, plan.machineOf(mold.number()));
            }
        }
        for (AssignedPiece piece : pieces) {
            Lots lots = plan.lots(piece.number());
            if (piece.mold() != lots.mainMold()) {
                move.set(piece, AssignedPiece.MOLD, MOLD, lots.mainMold());
            }
            if (!piece.lots().equals(lots)) {
                move.set(piece, AssignedPiece.LOTS, LOTS, lots);
            }
        }
        return move;
    }

    /** Copies the entities and shares the rest. */
    public static final class Cloner implements SolutionCloner<MoldsSolution> {

        @Override
        public MoldsSolution cloneSolution(MoldsSolution original) {
            MoldsSolution clone = new MoldsSolution(
                    original.plant,
                    original.prices,
                    original.run,
                    original.molds.stream().map(MountedMold::copy).toList(),
                    original.pieces.stream().map(AssignedPiece::copy).toList());
            clone.score = original.score;
            return clone;
        }
    }
}
