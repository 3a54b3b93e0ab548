package dev.telar.parallel.search.core;

/**
 * A lot's place in the order on its shared resources. Lots are served in the order in which they would be ready if no
 * resource were short, so the order follows the queues as they change; see {@link TurnKeys}.
 *
 * @param delay how many ticks later than that the lot asks for its resources, which lets other lots go first
 * @param lead how many ticks before its run its setup asks; with 0, no other lot is served between the two
 */
public record Turn(long delay, long lead) {

    /** First come, first served. */
    public static final Turn ON_ARRIVAL = new Turn(0, 0);

    public Turn {
        if (delay < 0 || lead < 0) {
            throw new IllegalArgumentException("A lot cannot take its turn " + -Math.min(delay, lead)
                    + " ticks before it is ready. Give a delay of 0 or more.");
        }
    }
}
