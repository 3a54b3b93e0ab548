package dev.telar.search;

/**
 * A long search that runs one short batch at a time and keeps its state in between. A batch is a fixed amount of work,
 * not of time, so that a given number of batches always gives the same plan. Costs are in the units of the solver's
 * score, and lower is better.
 *
 * @param <P> a plan as the search holds it
 */
public interface ResumableSearch<P> {

    /**
     * Runs one batch, and returns the number of moves it tried, or 0 if it does not count them.
     *
     * @param progress the share of the search's budget that is already used, from 0 to 1
     */
    long runBatch(double progress);

    P best();

    long bestCost();

    /** How many rules the best plan breaks. Fewer is better, whatever the cost. */
    default long bestBrokenRules() {
        return 0;
    }

    /** A lower bound on the cost of every plan, if the search has proven one. */
    default long bound() {
        return Long.MIN_VALUE;
    }

    /** Whether further batches would gain nothing. */
    default boolean isDone() {
        return false;
    }
}
