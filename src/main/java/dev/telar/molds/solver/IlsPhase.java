package dev.telar.molds.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.GreedyConstruction;
import dev.telar.molds.search.IteratedLocalSearch;
import dev.telar.search.FastRandom;
import dev.telar.solver.CustomProperty;
import java.util.function.BooleanSupplier;

/** Runs the {@link IteratedLocalSearch} until its iterations are done or the time is up. */
public final class IlsPhase implements PhaseCommand<MoldsSolution> {

    /** What a perturbation exchanges. */
    public enum Perturbation {
        MOLDS,
        PIECES
    }

    private double removedShare = 0.2;
    private int strength = 3;
    private Perturbation perturbation = Perturbation.MOLDS;
    private int iterations = 500;

    /** Sets the share of the mounted molds that is unmounted at the start. The least valuable go first. */
    public void setRemovedShare(double share) {
        removedShare = CustomProperty.inRange(share, 0, 1);
    }

    /** Sets the number of 3-exchanges in one perturbation. */
    public void setStrength(int exchanges) {
        strength = CustomProperty.inRange(exchanges, 1, 1_000);
    }

    public void setPerturbation(Perturbation chosen) {
        perturbation = chosen;
    }

    public void setIterations(int count) {
        iterations = CustomProperty.inRange(count, 0, Integer.MAX_VALUE);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<MoldsSolution> director, BooleanSupplier isOver) {
        MoldsSolution solution = director.getWorkingSolution();
        Allocation start = solution.plan();
        if (start.value() == 0) {
            GreedyConstruction.complete(start);
        }
        Allocation best = IteratedLocalSearch.run(
                start,
                new IteratedLocalSearch.Tuning(removedShare, strength, perturbation == Perturbation.PIECES, iterations),
                new FastRandom(solution.run().seed()),
                () -> solution.run().mustStop() || isOver.getAsBoolean());
        solution.moveTo(best, "IlsPhase").doMoveOnly(director);
    }
}
