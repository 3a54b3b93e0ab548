package dev.telar.parallel.search.pricing;

import dev.telar.model.Timeline;
import java.util.function.LongPredicate;

/** Finds where a condition on time starts to hold. */
public final class Bisection {

    private Bisection() {}

    /** The first tick from 0 at which a condition holds that, once it does, holds for ever. */
    public static long first(LongPredicate holds) {
        long low = 0;
        long high = 0;
        while (!holds.test(high) && high < Timeline.MAX_TICKS) {
            low = high + 1;
            high = 2 * high + 1;
        }
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }
}
