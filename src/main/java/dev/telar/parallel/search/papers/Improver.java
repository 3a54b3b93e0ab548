package dev.telar.parallel.search.papers;

import dev.telar.parallel.search.core.Queues;
import java.util.function.BooleanSupplier;

/** One of the papers' improvement methods, which runs in batches of work that do not depend on the clock. */
public interface Improver {

    /** The work of one batch, in lots timed. */
    long BATCH = 1_000_000;

    /** Runs a batch, or less after a stop. The plan is whole either way. */
    void run(BooleanSupplier stop);

    /** Whether it has reached a local optimum. */
    boolean isDone();

    Queues best();

    long bestCost();
}
