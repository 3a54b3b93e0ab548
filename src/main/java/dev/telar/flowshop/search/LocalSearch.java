package dev.telar.flowshop.search;

import dev.telar.search.FastRandom;
import java.util.function.BooleanSupplier;

/**
 * One thread's local search. Each call of {@link #search} resumes where the last one stopped.
 *
 * @param <S> the kind of sequence that it edits
 */
abstract class LocalSearch<S extends Sequence> {

    final S sequence;
    final FastRandom random;
    /** The best sequence since the last restart. The array is replaced, and never changed in place. */
    int[] best = {};

    long bestCost;

    LocalSearch(S sequence, long seed) {
        this.sequence = sequence;
        random = new FastRandom(seed);
    }

    /** Abandons the current sequence and continues from the given one. */
    void restartFrom(int[] order) {
        sequence.load(order);
        best = order;
        bestCost = sequence.cost();
    }

    /** Searches until about {@code work} operations are timed. {@code progress} is the share of the budget used. */
    abstract void search(long work, double progress, BooleanSupplier stop);
}
