package dev.telar.parallel.model;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A pause in every shift that it falls in. A {@code to} at or before {@code from} is on the next day.
 *
 * @param machine null for every machine
 * @param days the days on which those shifts begin, so that a night shift's break has the days of its shift
 */
public record Break(@Nullable String machine, Set<DayOfWeek> days, LocalTime from, LocalTime to) {

    public Break {
        days = Collections.unmodifiableSet(new TreeSet<>(days));
    }
}
