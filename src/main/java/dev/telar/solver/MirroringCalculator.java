package dev.telar.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An incremental score calculator that keeps its state in a mirror of the working solution, on primitive arrays.
 *
 * @param <S> the planning solution
 * @param <M> its mirror
 */
public abstract class MirroringCalculator<S, M extends MirroringCalculator.Mirror>
        implements IncrementalScoreCalculator<S, HardSoftLongScore> {

    /** A copy of one working solution, in the form that is quickest to score. */
    public interface Mirror {

        /**
         * Records that an entity's variable has changed. The move may be unfinished, so nothing should be computed yet.
         */
        void noteChange(Object entity);

        /** Applies the recorded changes, and scores the solution. */
        HardSoftLongScore score();
    }

    private @Nullable M mirror;

    protected abstract M mirrorOf(S solution);

    protected final M mirror() {
        return Objects.requireNonNull(mirror);
    }

    @Override
    public final void resetWorkingSolution(S solution) {
        mirror = mirrorOf(solution);
    }

    @Override
    public final void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    public final void afterVariableChanged(Object entity, String variableName) {
        mirror().noteChange(entity);
    }

    @Override
    public final HardSoftLongScore calculateScore() {
        return mirror().score();
    }

    @Override
    public final void beforeEntityAdded(Object entity) {
        throw fixedEntities();
    }

    @Override
    public final void afterEntityAdded(Object entity) {
        throw fixedEntities();
    }

    @Override
    public final void beforeEntityRemoved(Object entity) {
        throw fixedEntities();
    }

    @Override
    public final void afterEntityRemoved(Object entity) {
        throw fixedEntities();
    }

    private static UnsupportedOperationException fixedEntities() {
        return new UnsupportedOperationException("A problem's entities are fixed. Solve the changed problem afresh.");
    }
}
