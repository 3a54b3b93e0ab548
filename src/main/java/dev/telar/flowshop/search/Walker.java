package dev.telar.flowshop.search;

import java.util.function.BooleanSupplier;

/** One thread's local search, which goes on from where it last stopped. */
interface Walker {

    /** Goes on from this sequence in place of its own. */
    void restartFrom(int[] order);

    /** Searches for about so many operations timed. {@code progress} is the share of the search's budget used. */
    void walk(long work, double progress, BooleanSupplier stop);

    /** How many moves it has tried in all. */
    long tried();

    /** The best sequence since the last restart. */
    int[] best();
}
