package dev.telar.molds.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Assignment;
import dev.telar.solver.RandomMoves;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The base of the random moves for molds. A subclass edits the decoded plan, and the difference from the planning
 * variables becomes the Timefold move.
 */
abstract class AllocationMove extends RandomMoves<MoldsSolution> {

    private @Nullable Assignment assignment;

    abstract void change(Allocation plan, RandomGenerator random);

    @Override
    public final void phaseStarted(ScoreDirector<MoldsSolution> director) {
        assignment = new Assignment(director.getWorkingSolution().plant());
    }

    @Override
    protected final Move<MoldsSolution> draw(ScoreDirector<MoldsSolution> director, RandomGenerator random) {
        MoldsSolution solution = director.getWorkingSolution();
        Allocation plan = solution.copyTo(Objects.requireNonNull(assignment)).plan();
        change(plan, random);
        Move<MoldsSolution> move = solution.moveTo(plan, getClass().getSimpleName());
        plan.rollBack();
        return move;
    }
}
