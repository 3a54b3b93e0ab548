package dev.telar.parallel.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A machine or line.
 *
 * @param availableFrom when it is first free, never before 0
 * @param initialProduct the product it is set up for; null if it starts empty
 */
public record Machine(
        String id,
        BigDecimal speed,
        long availableFrom,
        @Nullable String initialProduct) {

    public Machine {
        availableFrom = Math.max(0, availableFrom);
    }

    /** An empty machine of speed 1 that is free from the start. */
    public static Machine named(String id) {
        return new Machine(id, BigDecimal.ONE, 0, null);
    }
}
