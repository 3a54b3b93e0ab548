package dev.telar.parallel.model;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Weekly working hours. A {@code to} at or before {@code from} is on the next day.
 *
 * @param machine null for every machine that has no shifts of its own
 * @param days the days on which the shift begins
 */
public record Shift(@Nullable String machine, Set<DayOfWeek> days, LocalTime from, LocalTime to) {

    public Shift {
        days = Collections.unmodifiableSet(new TreeSet<>(days));
    }
}
