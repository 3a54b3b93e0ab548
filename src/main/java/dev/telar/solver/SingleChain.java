package dev.telar.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.search.ChainOrder;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * The planning entities of a problem whose plan is one order, as a chain from one anchor.
 *
 * @param <L> what an entity can follow: the anchor or another entity
 * @param <E> the entity
 */
public final class SingleChain<L, E extends L> {

    /**
     * An entity's planning variable.
     *
     * @param noun what users call an entity
     * @param number returns the index of an entity's predecessor, or {@link ChainOrder#START} or {@link ChainOrder#OUT}
     */
    public record Variable<L, E extends L>(
            String name, String noun, ToIntFunction<E> number, BiConsumer<E, L> setter) {}

    private final L anchor;
    private final List<E> entities;
    private final Variable<L, E> previous;
    private final ChainRange<L> range;
    private final SolveContext run;

    /** Links the entities whose indices are in {@code order}, and leaves the others unassigned. */
    public SingleChain(L anchor, List<E> entities, Variable<L, E> previous, int[] order, SolveContext run) {
        this.anchor = anchor;
        this.entities = entities;
        this.previous = previous;
        this.run = run;
        range = new ChainRange<>(List.of(anchor), entities, run);
        for (int position = 0; position < order.length; position++) {
            previous.setter().accept(entities.get(order[position]), before(order, position));
        }
    }

    public ChainRange<L> range() {
        return range;
    }

    public SolveContext run() {
        return run;
    }

    /** Returns a new view of this chain's order, which a score calculator updates as variables change. */
    public ChainOrder trackedOrder() {
        return new ChainOrder(entities.size(), this::previousOf);
    }

    private int previousOf(int entity) {
        return previous.number().applyAsInt(entities.get(entity));
    }

    /** Returns the indices of the entities that are in the chain, in its order. */
    public int[] order() {
        ChainOrder order = trackedOrder();
        order.catchUp();
        return order.toArray();
    }

    /** Returns the move that relinks the chain into the given order of all entities. */
    public <S> PrecomputedMove<S> moveTo(int[] order, String kind) {
        if (!ChainOrder.isPermutation(order, entities.size())) {
            throw new IllegalStateException(kind + " left a " + previous.noun() + " out. Insert every "
                    + previous.noun() + " that it removes, once.");
        }
        PrecomputedMove<S> move = new PrecomputedMove<>(kind);
        for (int position = 0; position < order.length; position++) {
            if (previousOf(order[position]) != (position == 0 ? ChainOrder.START : order[position - 1])) {
                move.set(entities.get(order[position]), previous.name(), previous.setter(), before(order, position));
            }
        }
        return move;
    }

    /**
     * Writes the order that a constructive heuristic returns, unless the solve starts from an earlier plan. The
     * heuristic is given a stop signal, as {@link GracePeriod} describes.
     */
    public <S> void construct(ScoreDirector<S> director, String name, Function<BooleanSupplier, int[]> heuristic) {
        if (!run.isWarm()) {
            this.<S>moveTo(GracePeriod.construct(run, name, heuristic), name).doMoveOnly(director);
        }
    }

    private L before(int[] order, int position) {
        return position == 0 ? anchor : entities.get(order[position - 1]);
    }
}
