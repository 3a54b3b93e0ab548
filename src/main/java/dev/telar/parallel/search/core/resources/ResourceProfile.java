package dev.telar.parallel.search.core.resources;

import java.util.Arrays;

/** How much of one resource is held over time, as a step function. */
final class ResourceProfile {
    /** Most questions are about the last few steps, which are searched one by one. */
    private static final int RECENT_STEPS = 24;

    private final long capacity;

    /** From times[i] until times[i + 1], held[i] is held. Neighbouring steps differ, and the last holds nothing. */
    private long[] times = {Long.MIN_VALUE, 0, 0, 0};

    private long[] held = new long[4];
    private int size = 1;

    ResourceProfile(long capacity) {
        this.capacity = capacity;
    }

    void copy(ResourceProfile other) {
        if (times.length < other.times.length) {
            times = new long[other.times.length];
            held = new long[other.times.length];
        }
        size = other.size;
        System.arraycopy(other.times, 0, times, 0, size);
        System.arraycopy(other.held, 0, held, 0, size);
    }

    /** Keeps only so many of the last steps, and counts the resource as fully held before them. */
    void closePast(int steps) {
        if (size > steps + 1) {
            System.arraycopy(times, size - steps, times, 1, steps);
            System.arraycopy(held, size - steps, held, 1, steps);
            held[0] = capacity;
            size = steps + 1;
        }
    }

    /** The earliest time, no sooner than {@code from}, after which the amount is always free. */
    long freeForGood(long from, long amount) {
        for (int step = size - 2; step >= 0 && times[step + 1] > from; step--) {
            if (held[step] + amount > capacity) {
                return times[step + 1];
            }
        }
        return from;
    }

    /** {@code start} if the amount is free until {@code end}; otherwise when the first shortage in between is over. */
    long afterShortage(long start, long end, long amount) {
        for (int step = stepAt(start); step < size - 1 && times[step] < end; step++) {
            if (held[step] + amount > capacity) {
                int over = step + 1;
                while (over < size - 1 && held[over] + amount > capacity) {
                    over++;
                }
                return times[over];
            }
        }
        return start;
    }

    /** A negative amount gives back what was taken. */
    void take(long start, long end, long amount) {
        if (start < end) {
            int first = splitAt(start);
            int last = splitAt(end);
            for (int step = first; step < last; step++) {
                held[step] += amount;
            }
            joinIfEqual(last);
            joinIfEqual(first);
        }
    }

    private int stepAt(long time) {
        for (int step = size - 1; step >= size - RECENT_STEPS; step--) {
            if (times[step] <= time) {
                return step;
            }
        }
        int found = Arrays.binarySearch(times, 0, size, time);
        return found >= 0 ? found : -found - 2;
    }

    private int splitAt(long time) {
        int step = stepAt(time);
        if (times[step] == time) {
            return step;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            held = Arrays.copyOf(held, 2 * size);
        }
        for (int later = size++; later > step; later--) {
            times[later] = times[later - 1];
            held[later] = held[later - 1];
        }
        times[step + 1] = time;
        return step + 1;
    }

    private void joinIfEqual(int step) {
        if (held[step] == held[step - 1]) {
            size--;
            for (int later = step; later < size; later++) {
                times[later] = times[later + 1];
                held[later] = held[later + 1];
            }
        }
    }
}
