package dev.telar.parallel.search.bounds;

import dev.telar.model.Timeline;
import java.util.Arrays;
import java.util.List;

/**
 * The work H(t) that a bottleneck can do up to tick t. Its slope is the sum of the rates of the sources that are open,
 * and at most the bottleneck's full rate. Past the ticks that matter it is taken to be the full rate.
 */
final class Supply {

    /** A machine, or some hours of a resource, which gives so much work for each open tick from a tick on. */
    record Source(OpenTime hours, long from, double rate) {}

    /** The share by which sums of doubles are shrunk, so that rounding never raises a bound. */
    static final double ROUNDING = 1e-10;

    private long[] ticks = new long[8];
    private double[] totals = new double[8];
    private double[] slopes = new double[8];
    private int pieces;

    /** Exact until this much work has been supplied after the given tick. */
    Supply(List<Source> sources, double fullRate, long after, double work) {
        long[] changes = new long[sources.size()];
        double[] rates = new double[sources.size()];
        long tick = 0;
        double total = 0;
        for (double left = work; left > 0 && tick < Timeline.MAX_TICKS; ) {
            long next = Timeline.MAX_TICKS;
            double slope = 0;
            for (int i = 0; i < changes.length; i++) {
                if (changes[i] <= tick) {
                    Source source = sources.get(i);
                    int span = source.hours().spanAfter(Math.max(tick, source.from()));
                    long opens = Math.max(source.from(), source.hours().opens(span));
                    changes[i] = opens <= tick ? source.hours().closes(span) : opens;
                    rates[i] = opens <= tick ? source.rate() : 0;
                }
                next = Math.min(next, changes[i]);
                slope += rates[i];
            }
            slope = Math.min(slope, fullRate);
            add(tick, total, slope);
            total += slope * (next - tick);
            left -= slope * Math.max(0, next - Math.max(tick, after));
            tick = next;
        }
        add(tick, total, fullRate);
    }

    /** H(t). */
    double by(long tick) {
        if (tick <= 0) {
            return 0;
        }
        int found = Arrays.binarySearch(ticks, 0, pieces, tick);
        int piece = found >= 0 ? found : -found - 2;
        return totals[piece] + slopes[piece] * (tick - ticks[piece]);
    }

    /** The first tick t with H(t) at least this work, or an earlier one if rounding leaves a doubt. */
    long timeFor(double work) {
        double sure = work * (1 - ROUNDING);
        int low = 0;
        int high = pieces - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (totals[middle] < sure) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return sure <= 0 ? 0 : ticks[low] + (long) Math.ceil((sure - totals[low]) / slopes[low]);
    }

    private void add(long tick, double total, double slope) {
        if (pieces == ticks.length) {
            ticks = Arrays.copyOf(ticks, 2 * pieces);
            totals = Arrays.copyOf(totals, 2 * pieces);
            slopes = Arrays.copyOf(slopes, 2 * pieces);
        }
        ticks[pieces] = tick;
        totals[pieces] = total;
        slopes[pieces++] = slope;
    }
}
