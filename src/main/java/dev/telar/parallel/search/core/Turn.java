package dev.telar.parallel.search.core;

/**
 * A lot's place in the order on its shared resources. Lots are served in the order in which they would be ready if no
 * resource were short, so the order follows the queues as they change; see {@link TurnKeys}.
 *
 * @param delay how many ticks later than that the lot asks for its resources, which lets other lots go first
 * @param lead how many ticks before its run its setup asks; with 0, no other lot is served between the two
 */
public record Turn(long delay, long lead) {
    /** Over 30 years in milliseconds, and small enough for the delays of all lots to be added up. */
    public static final long MAX_DELAY = 1L << 40;

    /** First come, first served. */
    public static final Turn ON_ARRIVAL = new Turn(0, 0);
}
