package dev.telar.parallel.search.annealing;

/**
 * One position of a {@link MachineSequence}, with prefix and suffix summaries of the queue. From these,
 * {@link CandidateSequence} values the shift of a segment in constant time. Times are on the working clock.
 */
final class PositionSummary {

    LotOnMachine item;
    long end;
    /** The lot's product and the setup before it, copied here so that scans read one object. */
    int product;

    long setup;

    /** Sums up to here of: setups; setups and durations; job costs; their derivative by time; lots of split jobs. */
    long setups;

    long busy;
    double cost;
    double slope;
    int countedAsSplit;
    /** The largest lateness up to here. */
    long lateness;

    /** The latest end here that makes no job late, from here on, that is now on time. */
    long latestEnd;
    /** If this lot ends at x, the largest lateness from here on is max(x + latenessOffset, latenessFloor). */
    long latenessOffset;

    long latenessFloor;
    /** However early this lot ends, the releases after it keep the last one from ending before this. */
    long endFloor;

    PositionSummary(LotOnMachine item) {
        this.item = item;
    }
}
