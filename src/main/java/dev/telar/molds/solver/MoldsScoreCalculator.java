package dev.telar.molds.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.molds.search.Assignment;
import dev.telar.solver.MirroringCalculator;

/** Scores a solution by its plan's value. Only the machines that a move affects are decoded again. */
public final class MoldsScoreCalculator extends MirroringCalculator<MoldsSolution, MoldsScoreCalculator.Quantities> {

    @Override
    protected Quantities mirrorOf(MoldsSolution solution) {
        return new Quantities(solution.copyTo(new Assignment(solution.plant())));
    }

    /** The assignment of a working solution. */
    record Quantities(Assignment assignment) implements MirroringCalculator.Mirror {

        @Override
        public void noteChange(Object entity) {
            if (entity instanceof MountedMold mold) {
                assignment.mount(mold.number(), mold.machine());
            } else if (entity instanceof AssignedPiece piece) {
                assignment.assign(piece.number(), piece.mold(), piece.lots());
            }
        }

        @Override
        public HardSoftLongScore score() {
            return HardSoftLongScore.ofSoft(assignment.plan().value());
        }
    }
}
