package dev.telar.parallel.model;

import org.jspecify.annotations.Nullable;

/**
 * The time to change from one product to another, or from one value of an attribute to another.
 *
 * @param machine null for every machine
 * @param from null for an empty machine; {@link #ANY} for any other product, or an empty machine
 * @param to {@link #ANY} for any other product
 * @param duration in ticks, or {@link #FORBIDDEN}
 * @param attribute the key, in the details of jobs or products, of which {@code from} and {@code to} are values; null
 *     if they are products
 */
public record Setup(
        @Nullable String machine,
        @Nullable String from,
        String to,
        long duration,
        @Nullable String attribute) {

    public static final String ANY = "*";

    /** The attribute whose value is the resource that a job, or else its product, names in its own row. */
    public static final String BY_RESOURCE = "resource";

    /** In place of a duration: no plan may make this change. */
    public static final long FORBIDDEN = Long.MAX_VALUE;

    /** What a job's setup is when several apply: its own, one by product, and one for each attribute. */
    public enum Combination {
        /** They are done side by side, so the longest counts. */
        LONGEST,
        /** They are done one after another. */
        SUM
    }

    /** A setup between products. */
    public Setup(@Nullable String machine, @Nullable String from, String to, long duration) {
        this(machine, from, to, duration, null);
    }

    public boolean isForbidden() {
        return duration == FORBIDDEN;
    }
}
