package dev.telar.parallel.model;

import org.jspecify.annotations.Nullable;

/**
 * A stop, from one tick to another.
 *
 * @param machine null for every machine
 */
public record Downtime(@Nullable String machine, long from, long to) {}
