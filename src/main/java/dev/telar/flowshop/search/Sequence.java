package dev.telar.flowshop.search;

import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.model.SequenceEditor;
import dev.telar.search.EditableOrder;

/** An order of some of the jobs that can find a job's best place. Each objective has its own way to do that. */
public abstract class Sequence extends EditableOrder implements SequenceEditor {

    final Shop shop;
    /** A count of operations timed, which measures work without a clock. */
    long work;
    /** A count of the places and moves tried. */
    long tried;
    /** The cost of the sequence after the last {@link #insertAtBest}. */
    long costOfLastInsertion;

    Sequence(Shop shop) {
        super(shop.jobs);
        this.shop = shop;
    }

    /** An empty sequence. */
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
