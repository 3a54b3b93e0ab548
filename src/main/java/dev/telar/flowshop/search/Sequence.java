package dev.telar.flowshop.search;

import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.model.SequenceEditor;
import java.util.Arrays;
import java.util.Objects;

/** An order of some of the jobs that can find a job's best place. Each objective has its own way to do that. */
public abstract class Sequence implements SequenceEditor {

    final Shop shop;
    final int[] order;
    int size;
    /** A count of operations timed, which measures work without a clock. */
    long work;
    /** A count of the places and moves tried. */
    long tried;

    Sequence(Shop shop) {
        this.shop = shop;
        order = new int[shop.jobs];
    }

    /** An empty sequence. */
    public static Sequence of(Shop shop) {
        return shop.isMakespanOnly() ? new MakespanSequence(shop) : new FlowTimeSequence(shop);
    }

    public final void load(int[] jobs) {
        System.arraycopy(jobs, 0, order, 0, jobs.length);
        size = jobs.length;
        replaced();
    }

    public final int[] toArray() {
        return Arrays.copyOf(order, size);
    }

    @Override
    public final FlowShopProblem problem() {
        return shop.problem;
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final int jobAt(int position) {
        return order[Objects.checkIndex(position, size)];
    }

    @Override
    public final int remove(int position) {
        int job = jobAt(position);
        System.arraycopy(order, position + 1, order, position, --size - position);
        removed(position);
        return job;
    }

    @Override
    public final void insert(int job, int position) {
        Objects.checkIndex(position, size + 1);
        System.arraycopy(order, position, order, position + 1, size++ - position);
        order[position] = job;
        inserted(position);
    }

    /** The cost that the last {@link #insertAtBest} gave. */
    abstract long costOfLastInsertion();

    abstract void replaced();

    abstract void removed(int position);

    abstract void inserted(int position);

    final int positionOf(int job) {
        int position = 0;
        while (order[position] != job) {
            position++;
        }
        return position;
    }
}
