package dev.telar.hedging.solver;

import dev.telar.search.ChainOrder;

/** What a part can follow in the chain: the top of the priorities, or another part. */
public sealed interface Link permits Link.Top, ChainedPart {

    /** A part's index in the problem, or -1 for the top. */
    int number();

    /** The anchor of the one chain. */
    record Top() implements Link {

        @Override
        public int number() {
            return ChainOrder.START;
        }
    }
}
