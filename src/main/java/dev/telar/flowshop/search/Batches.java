package dev.telar.flowshop.search;

import dev.telar.search.Threads;
import java.util.function.BooleanSupplier;

/** A long search on an {@link Incumbent}, taken a batch at a time. */
public interface Batches {

    /** The work of one batch on each thread, in operations timed: some 20 ms. */
    long WORK = 20_000_000;

    /** What a search works on and with. Its threads ask {@code stop} often, and leave the batch once it says true. */
    record Context(Shop shop, Incumbent incumbent, int threadCount, Threads threads, long seed, BooleanSupplier stop) {}

    /** Runs a batch that starts when this share of the search's budget is used. */
    void run(double progress);

    /** How many moves or partial sequences it has evaluated in all, if it counts them. */
    default long tried() {
        return 0;
    }

    /** Whether more batches would gain nothing. */
    default boolean isDone() {
        return false;
    }
}
