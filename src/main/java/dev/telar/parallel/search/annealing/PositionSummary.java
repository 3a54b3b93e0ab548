package dev.telar.parallel.search.annealing;

/**
 * One position of a {@link MachineSequence}, with summaries of the queue up to it and from it on. From these, the
 * effect of shifting a stretch of the queue in time is known, or bounded, in constant time. Times are on the working
 * clock.
 */
final class PositionSummary {

    LotOnMachine item;
    long end;
    /** The item's product and the setup before it, at hand for scans. */
    int product;

    long setup;

    /** Sums up to here: setups; setups and durations; job costs; their growth for each tick of delay; shared items. */
    long setups;

    long busy;
    double cost;
    double slope;
    int shared;
    /** The largest lateness up to here. */
    long lateness;

    /** The latest end here that makes no punctual item from here on late. */
    long latestEnd;
    /** If this item ends at x, the largest lateness from here on is max(x + latenessOffset, latenessFloor). */
    long latenessOffset;

    long latenessFloor;
    /** However early this item ends, the releases after it keep the last one from ending before this. */
    long endFloor;

    PositionSummary(LotOnMachine item) {
        this.item = item;
    }
}
