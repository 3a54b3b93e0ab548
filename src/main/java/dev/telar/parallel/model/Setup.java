package dev.telar.parallel.model;

import org.jspecify.annotations.Nullable;

/**
 * The time to change from one product to another.
 *
 * @param machine null for every machine
 * @param from null for an empty machine; {@link #ANY} for any other product, or an empty machine
 * @param to {@link #ANY} for any other product
 * @param duration in ticks
 */
public record Setup(@Nullable String machine, @Nullable String from, String to, long duration) {

    public static final String ANY = "*";
}
