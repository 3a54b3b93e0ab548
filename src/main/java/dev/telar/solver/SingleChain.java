package dev.telar.solver;

import dev.telar.search.ChainOrder;
import java.util.List;
import java.util.function.BiConsumer;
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
     * @param number reads the variable as {@link ChainOrder} numbers it
     */
    public record Variable<L, E extends L>(
            String name, String noun, ToIntFunction<E> number, BiConsumer<E, L> setter) {}

    private final L anchor;
    private final List<E> entities;
    private final Variable<L, E> previous;
    private final ChainRange<L> range;

    /** Links the entities of these indices in this order, and leaves the others in no chain. */
    public SingleChain(L anchor, List<E> entities, Variable<L, E> previous, int[] order, SolveContext run) {
        this.anchor = anchor;
        this.entities = entities;
        this.previous = previous;
        range = new ChainRange<>(List.of(anchor), entities, run);
        for (int position = 0; position < order.length; position++) {
            previous.setter().accept(entities.get(order[position]), before(order, position));
        }
    }

    public ChainRange<L> range() {
        return range;
    }

    public int previousOf(int entity) {
        return previous.number().applyAsInt(entities.get(entity));
    }

    /** The entities that are in the chain, in its order. */
    public int[] order() {
        return ChainOrder.of(entities.size(), this::previousOf);
    }

    /** The move that writes an order of all entities. */
    public <S> PrecomputedMove<S> moveTo(int[] order, String kind) {
        if (!ChainOrder.isPermutation(order, entities.size())) {
            throw new IllegalStateException(kind + " left a " + previous.noun() + " out. Insert every "
                    + previous.noun() + " that it removes, once.");
        }
        PrecomputedMove<S> move = new PrecomputedMove<>(kind);
        for (int position = 0; position < order.length; position++) {
            if (previousOf(order[position]) != (position == 0 ? -1 : order[position - 1])) {
                move.set(entities.get(order[position]), previous.name(), previous.setter(), before(order, position));
            }
        }
        return move;
    }

    private L before(int[] order, int position) {
        return position == 0 ? anchor : entities.get(order[position - 1]);
    }
}
