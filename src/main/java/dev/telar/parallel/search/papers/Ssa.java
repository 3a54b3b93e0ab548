package dev.telar.parallel.search.papers;

import dev.telar.search.RandomPermutation;
import java.util.random.RandomGenerator;

/**
 * The <em>SSA</em> descent of Ribas, Companys and Mateo (2009). It swaps neighbours in a sequence, at positions in
 * random order, takes the first swap that gains, and takes one that ties by chance. It ends when every swap has been
 * refused.
 */
public final class Ssa {

    /**
     * How ties are taken, which the paper leaves open.
     *
     * @param most the most ties that are taken with no gain between them
     */
    public record Ties(double probability, int most) {}

    /** A sequence with a cost. */
    interface Swappable {

        int size();

        long cost();

        /** Swaps a position with the next, and returns the cost then. */
        long swap(int position);

        /** Keeps the swap at this position, or takes it back. */
        void settle(int position, boolean kept);
    }

    private final Swappable sequence;
    private final Ties ties;
    private final RandomGenerator random;
    private final RandomPermutation positions;
    private int tiesInARow;

    Ssa(Swappable sequence, Ties ties, RandomGenerator random) {
        this.sequence = sequence;
        this.ties = ties;
        this.random = random;
        positions = new RandomPermutation(sequence.size() - 1);
    }

    boolean isDone() {
        return !positions.hasNext();
    }

    /** Tries one swap. */
    void step() {
        int position = positions.next(random);
        long before = sequence.cost();
        long after = sequence.swap(position);
        boolean kept = after < before
                || (after == before && tiesInARow < ties.most() && random.nextDouble() < ties.probability());
        sequence.settle(position, kept);
        if (kept) {
            tiesInARow = after < before ? 0 : tiesInARow + 1;
            positions.reload();
        }
    }
}
