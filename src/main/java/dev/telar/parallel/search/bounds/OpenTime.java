package dev.telar.parallel.search.bounds;

import dev.telar.parallel.model.Calendar;
import java.util.Arrays;

/**
 * A calendar's spans of working time in arrays, which grow as later ticks are asked for. After {@link #MAX_SPANS} it
 * counts as always open, which can only lower a bound.
 */
final class OpenTime {

    private static final int MAX_SPANS = 10_000;

    private final Calendar calendar;
    private long[] opens = new long[4];
    /** The working time before each span, and after the last. */
    private long[] worked = new long[5];

    private int spans;

    OpenTime(Calendar calendar) {
        this.calendar = calendar;
        grow();
    }

    /** When work begun at a tick is done. */
    long finish(long from, long work) {
        if (work == 0 || (opens[0] == 0 && closes(0) == Calendar.NEVER)) {
            return from + work;
        }
        int first = spanAfter(from);
        long total = worked[first] + Math.max(0, from - opens[first]) + work;
        while (worked[spans] < total) {
            grow();
        }
        int last = first;
        if (worked[first + 1] < total) {
            int found = Arrays.binarySearch(worked, first, spans + 1, total);
            last = found >= 0 ? found - 1 : -found - 2;
        }
        return opens[last] + total - worked[last];
    }

    /** The number of the first span that closes after a tick. */
    int spanAfter(long tick) {
        while (closes(spans - 1) <= tick) {
            grow();
        }
        int found = Arrays.binarySearch(opens, 0, spans, tick);
        int begun = found >= 0 ? found : -found - 2;
        return begun >= 0 && closes(begun) > tick ? begun : begun + 1;
    }

    long opens(int span) {
        return opens[span];
    }

    long closes(int span) {
        return opens[span] + worked[span + 1] - worked[span];
    }

    private void grow() {
        long from = spans == 0 ? 0 : closes(spans - 1);
        Calendar.Span open = spans < MAX_SPANS ? calendar.nextOpen(from) : new Calendar.Span(from, Calendar.NEVER);
        if (spans == opens.length) {
            opens = Arrays.copyOf(opens, 2 * spans);
            worked = Arrays.copyOf(worked, 2 * spans + 1);
        }
        opens[spans] = open.from();
        worked[spans + 1] = worked[spans] + open.to() - open.from();
        spans++;
    }
}
