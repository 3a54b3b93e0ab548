package dev.telar.parallel.search;

/** One of the papers' improvement methods, which runs in batches of work that do not depend on the clock. */
public interface Improver {

    /** The work of one batch, in lots timed. */
    long BATCH = 1_000_000;

    void run();

    /** Whether it has reached a local optimum. */
    boolean isDone();

    Queues best();

    long bestCost();
}
