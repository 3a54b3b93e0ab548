package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Calendar;
import java.util.Arrays;

/**
 * A machine's working clock, which stands still while the machine is closed. On it, setups and jobs simply add up, so a
 * search touches the calendar only to convert an instant. Safe for several threads.
 */
public final class WorkClock {

    /** Past this, {@link #roughWorkBy} extrapolates: orders without a real due date often carry the year 9999. */
    public static final long EXACT_TICKS = 5L * 365 * 86_400;

    private final Calendar calendar;
    private final boolean alwaysOpen;
    private final double wallPerWork;
    /** Replaced, never changed, as later instants are asked for; a thread that sees an old one only grows it again. */
    private Spans spans = new Spans(new long[0], new long[1]);

    WorkClock(Calendar calendar) {
        this.calendar = calendar;
        this.alwaysOpen = calendar.isAlwaysOpen();
        this.wallPerWork = calendar.stretch();
    }

    public boolean isAlwaysOpen() {
        return alwaysOpen;
    }

    /** Wall-clock ticks for each working tick, on average. */
    public double wallPerWork() {
        return wallPerWork;
    }

    /** The working time up to a wall-clock tick. */
    public long workBy(long wall) {
        if (alwaysOpen || wall <= 0) {
            return wall;
        }
        Spans known = spans;
        while (known.wallEnd() < wall) {
            known = grow(known);
        }
        int found = Arrays.binarySearch(known.opens, wall);
        int span = found >= 0 ? found : -found - 2;
        return span < 0 ? 0 : Math.min(known.worked[span + 1], known.worked[span] + wall - known.opens[span]);
    }

    /** As {@link #workBy}, but only an estimate for the far future. */
    public long roughWorkBy(long wall) {
        return wall <= EXACT_TICKS || !calendar.hasShifts()
                ? workBy(wall)
                : workBy(EXACT_TICKS) + (long) ((wall - EXACT_TICKS) / wallPerWork);
    }

    /** The earliest wall-clock tick by which this much has been worked. */
    public long endOf(long work) {
        return alwaysOpen || work <= 0 ? work : startOf(work - 1) + 1;
    }

    /** The wall-clock tick at which the machine goes on working after this much. */
    public long startOf(long work) {
        if (alwaysOpen) {
            return work;
        }
        Spans known = spans;
        while (known.total <= work) {
            known = grow(known);
        }
        int span = known.spanOf(work);
        return known.opens[span] + work - known.worked[span];
    }

    private Spans grow(Spans known) {
        int count = known.opens.length;
        long[] opens = Arrays.copyOf(known.opens, Math.max(64, 2 * count));
        long[] worked = Arrays.copyOf(known.worked, opens.length + 1);
        for (long wall = known.wallEnd(); count < opens.length && wall < Calendar.NEVER; count++) {
            Calendar.Span open = calendar.nextOpen(wall);
            opens[count] = open.from();
            worked[count + 1] = worked[count] + open.to() - open.from();
            wall = open.to();
        }
        Spans grown = new Spans(Arrays.copyOf(opens, count), Arrays.copyOf(worked, count + 1));
        spans = grown;
        return grown;
    }

    /** The first spans of working time, with an index that finds one in constant time. */
    private static final class Spans {

        /** When each span opens on the wall clock. */
        final long[] opens;
        /** The working time before each span, and after the last. */
        final long[] worked;

        final long total;
        private final int bucketBits;
        private final int[] firstSpan;

        Spans(long[] opens, long[] worked) {
            this.opens = opens;
            this.worked = worked;
            this.total = worked[opens.length];
            // The last span may be endless, so the buckets cover the ones before it.
            long covered = worked[Math.max(0, opens.length - 1)];
            this.bucketBits = 64 - Long.numberOfLeadingZeros(covered / (4L * opens.length + 1));
            this.firstSpan = new int[(int) (covered >> bucketBits) + 1];
            for (int bucket = 1, span = 0; bucket < firstSpan.length; bucket++) {
                while (worked[span + 1] <= (long) bucket << bucketBits) {
                    span++;
                }
                firstSpan[bucket] = span;
            }
        }

        int spanOf(long work) {
            int span = firstSpan[(int) Math.min(work >> bucketBits, firstSpan.length - 1)];
            while (worked[span + 1] <= work) {
                span++;
            }
            return span;
        }

        long wallEnd() {
            int last = opens.length - 1;
            return last < 0 ? 0 : opens[last] + worked[last + 1] - worked[last];
        }
    }
}
