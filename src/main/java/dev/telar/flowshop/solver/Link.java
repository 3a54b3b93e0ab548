package dev.telar.flowshop.solver;

import dev.telar.search.ChainOrder;

/** What a job can follow in the chain: the start of the line, or another job. */
public sealed interface Link permits Link.Start, ChainedJob {

    /** A job's index in the problem, or -1 for the start. */
    int number();

    /** The anchor of the one chain. */
    record Start() implements Link {

        @Override
        public int number() {
            return ChainOrder.START;
        }
    }
}
