package dev.telar.parallel.model;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A level that changes over time, such as how much of a resource is held. It tells in logarithmic time how long the
 * level is above any value in any period, since its steps are kept in a wavelet matrix.
 */
final class Profile {

    /** Adds up amounts that each last for a period. */
    static final class Builder {

        private final NavigableMap<Long, Long> changes = new TreeMap<>(Map.of(-Calendar.NEVER, 0L));

        Builder add(long from, long to, long amount) {
            if (from < to) {
                changes.merge(from, amount, Long::sum);
                changes.merge(to, -amount, Long::sum);
            }
            return this;
        }

        Profile build() {
            long[] levels = changes.values().stream().mapToLong(Long::longValue).toArray();
            Arrays.setAll(levels, i -> levels[i] + (i == 0 ? 0 : levels[i - 1]));
            return new Profile(
                    changes.keySet().stream().mapToLong(Long::longValue).toArray(), levels);
        }
    }

    /** Each level holds from its tick to the next. The first and the last are 0. */
    private final long[] ticks;

    private final long[] levels;

    /** The levels in rising order. A level's rank is its place here. */
    private final long[] distinct;

    /**
     * By bit of the rank and by position: how many earlier steps have that bit clear, and how long those last that have
     * it set. Each bit has the steps in the order of the bit above, with that bit's clear ones moved to the front.
     */
    private final int[][] clearBefore;

    private final long[][] setTimeBefore;

    private Profile(long[] ticks, long[] levels) {
        this.ticks = ticks;
        this.levels = levels;
        distinct = Arrays.stream(levels).distinct().sorted().toArray();
        int steps = ticks.length - 1;
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(distinct.length - 1);
        clearBefore = new int[bits][steps + 1];
        setTimeBefore = new long[bits][steps + 1];
        int[] order = new int[steps];
        Arrays.setAll(order, step -> step);
        for (int bit = bits - 1; bit >= 0; bit--) {
            int[] set = new int[steps];
            int clear = 0;
            for (int i = 0; i < steps; i++) {
                int step = order[i];
                setTimeBefore[bit][i + 1] = setTimeBefore[bit][i];
                if ((floor(distinct, levels[step]) >> bit & 1) == 0) {
                    order[clear++] = step;
                } else {
                    set[i - clear] = step;
                    setTimeBefore[bit][i + 1] += ticks[step + 1] - ticks[step];
                }
                clearBefore[bit][i + 1] = clear;
            }
            System.arraycopy(set, 0, order, clear, steps - clear);
        }
    }

    long peak() {
        return distinct[distinct.length - 1];
    }

    /** The ticks of a period in which the level is above a value, which must not be negative. */
    long timeAbove(long value, long from, long to) {
        return from < to ? timeAboveUntil(value, to) - timeAboveUntil(value, from) : 0;
    }

    /** The tick of a period after which the level is no longer above a value in it. */
    long lastAbove(long value, long from, long to) {
        long all = timeAboveUntil(value, to);
        long low = from;
        long high = to;
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (timeAboveUntil(value, middle) == all) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private long timeAboveUntil(long value, long tick) {
        int rank = floor(distinct, value);
        int from = 0;
        int to = floor(ticks, tick);
        long time = levels[to] > value ? tick - ticks[to] : 0;
        for (int bit = clearBefore.length - 1; bit >= 0; bit--) {
            int[] clear = clearBefore[bit];
            if ((rank >> bit & 1) == 0) {
                time += setTimeBefore[bit][to] - setTimeBefore[bit][from];
                from = clear[from];
                to = clear[to];
            } else {
                from += clear[clear.length - 1] - clear[from];
                to += clear[clear.length - 1] - clear[to];
            }
        }
        return time;
    }

    /** The place of the last value that is no larger. */
    private static int floor(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -found - 2;
    }
}
