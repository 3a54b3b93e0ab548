package dev.telar.parallel.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** How much of one resource is held at each tick, in millionths. A hold whose end is not known lasts for ever. */
final class ResourceProfile {

    private final long capacity;

    /** The amount that is held from each key to the next. Neighbours differ. */
    private final NavigableMap<Long, Long> levels = new TreeMap<>(Map.of(Long.MIN_VALUE, 0L));

    ResourceProfile(long capacity) {
        this.capacity = capacity;
    }

    /** A negative amount takes a hold back. An end of {@link Calendar#NEVER} is none. */
    void add(long from, long to, long amount) {
        if (from < to) {
            levels.put(from, levelAt(from));
            if (to < Calendar.NEVER) {
                levels.put(to, levelAt(to));
            }
            levels.subMap(from, to).entrySet().forEach(level -> level.setValue(level.getValue() + amount));
            levels.remove(from, levelAt(from - 1));
            levels.remove(to, levelAt(to - 1));
        }
    }

    /** What the holds without an end leave free. */
    long freeInTheEnd() {
        return capacity - levelAt(Calendar.NEVER);
    }

    /**
     * The end of the last stretch between two ticks in which the amount does not fit, which may be
     * {@link Calendar#NEVER}; or {@code from}, if it fits throughout.
     */
    long clearFrom(long from, long to, long amount) {
        for (long tick = to; tick > from; ) {
            Map.Entry<Long, Long> level = Objects.requireNonNull(levels.lowerEntry(tick));
            if (level.getValue() + amount > capacity) {
                return Objects.requireNonNullElse(levels.higherKey(level.getKey()), Calendar.NEVER);
            }
            tick = level.getKey();
        }
        return from;
    }

    private long levelAt(long tick) {
        return Objects.requireNonNull(levels.floorEntry(tick)).getValue();
    }
}
