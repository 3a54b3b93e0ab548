package dev.telar.parallel.model;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * Working hours on one date, beside the weekly ones. A {@code to} at or before {@code from} is on the next day.
 *
 * @param machine null for every machine
 */
public record ExtraShift(@Nullable String machine, LocalDate date, LocalTime from, LocalTime to) {}
