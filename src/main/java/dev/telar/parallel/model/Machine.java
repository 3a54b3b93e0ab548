package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A machine or line.
 *
 * @param availableFrom when it is first free, never before 0
 * @param initialProduct the product it is set up for; null if it starts empty
 * @param efficiency divides the run time of every job on it, whatever gives that time; 1 is 100%
 * @param unitTime the time for one piece of a job that has no other time, in the problem's unit
 * @param products the only ones that it can make; empty for all
 * @param group its work centre, which routes and needs may name in place of each of its machines
 */
public record Machine(
        String id,
        BigDecimal speed,
        long availableFrom,
        @Nullable String initialProduct,
        BigDecimal efficiency,
        @Nullable BigDecimal unitTime,
        Set<String> products,
        @Nullable String group) {

    public Machine {
        availableFrom = Math.max(0, availableFrom);
        products = Collections.unmodifiableSet(new LinkedHashSet<>(products));
    }

    /** A machine at full efficiency that can make every product. */
    public Machine(String id, BigDecimal speed, long availableFrom, @Nullable String initialProduct) {
        this(id, speed, availableFrom, initialProduct, BigDecimal.ONE, null, Set.of(), null);
    }

    /** An empty machine of speed 1 that is free from the start. */
    public static Machine named(String id) {
        return new Machine(id, BigDecimal.ONE, 0, null);
    }

    /** The same machine in a work centre. */
    public Machine inGroup(String name) {
        return new Machine(id, speed, availableFrom, initialProduct, efficiency, unitTime, products, name);
    }
}
