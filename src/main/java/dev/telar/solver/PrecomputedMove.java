package dev.telar.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The Timefold move that all of Telar's moves return. It writes values that were computed beforehand, so it is safe for
 * Timefold to do it twice. It is doable even if it changes nothing, because a step ends only when a move is picked.
 *
 * @param <S> the planning solution
 */
public final class PrecomputedMove<S> extends AbstractMove<S> {

    /** One variable of one entity, and its new value. */
    private record Write<E, V>(E entity, String variable, BiConsumer<E, V> setter, V value) {

        void apply(ScoreDirector<?> director) {
            director.beforeVariableChanged(entity, variable);
            setter.accept(entity, value);
            director.afterVariableChanged(entity, variable);
        }

        @Override
        public String toString() {
            return entity + "." + variable + " = " + value;
        }
    }

    private final String kind;
    private final List<Write<?, ?>> writes = new ArrayList<>();

    /** Creates an empty move. {@code kind} names it in Timefold's statistics. */
    public PrecomputedMove(String kind) {
        this.kind = kind;
    }

    public <E, V> void set(E entity, String variable, BiConsumer<E, V> setter, V value) {
        writes.add(new Write<>(entity, variable, setter, value));
    }

    public boolean changesNothing() {
        return writes.isEmpty();
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<S> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<S> director) {
        writes.forEach(write -> write.apply(director));
    }

    @Override
    public Collection<Object> getPlanningEntities() {
        return writes.stream().<Object>map(Write::entity).distinct().toList();
    }

    @Override
    public Collection<Object> getPlanningValues() {
        return writes.stream().<Object>map(Write::value).distinct().toList();
    }

    @Override
    public String getSimpleMoveTypeDescription() {
        return kind;
    }

    /** Moves are equal if they write the same values, which tabu search relies on. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PrecomputedMove<?> move && writes.equals(move.writes);
    }

    @Override
    public int hashCode() {
        return getPlanningEntities().hashCode();
    }

    @Override
    public String toString() {
        return kind + " " + writes;
    }
}
