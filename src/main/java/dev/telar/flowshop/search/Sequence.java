package dev.telar.flowshop.search;

import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.model.SequenceEditor;
import dev.telar.search.EditableOrder;

/**
 * A complete or partial sequence of jobs that is timed incrementally. There is one subclass for the makespan, and one
 * for objectives that include flow time.
 */
public abstract class Sequence extends EditableOrder implements SequenceEditor {

    final Shop shop;
    /** The number of operations timed so far. */
    long work;
    /** The number of positions and moves evaluated since the owner last reset it. */
    long tried;
    /** The cost of the sequence after the last {@link #insertAtBest}. */
    long costOfLastInsertion;

    Sequence(Shop shop) {
        super(shop.jobs);
        this.shop = shop;
    }

    /** Returns an empty sequence of the kind that suits the objective. */
    public static Sequence of(Shop shop) {
        return shop.isMakespanOnly() ? new MakespanSequence(shop) : new FlowTimeSequence(shop);
    }

    @Override
    public final FlowShopProblem problem() {
        return shop.problem;
    }

    @Override
    public final int jobAt(int position) {
        return itemAt(position);
    }

    /** Copies {@code count} jobs, from a position on, to the start of an array. */
    final void copyTo(int[] jobs, int from, int count) {
        System.arraycopy(order, from, jobs, 0, count);
    }

    final int positionOf(int job) {
        int position = 0;
        while (order[position] != job) {
            position++;
        }
        return position;
    }
}
