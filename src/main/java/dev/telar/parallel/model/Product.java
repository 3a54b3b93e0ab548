package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A product.
 *
 * @param unitTime the time that one piece takes at speed 1, in the problem's unit; null if other tables give its times
 * @param machines the only ones that can make it; empty for all
 * @param details the planner's own columns, such as a colour that setups go by
 * @param resource the mold or tool that is mounted for its jobs
 */
public record Product(
        String id,
        @Nullable BigDecimal unitTime,
        Set<String> machines,
        Map<String, String> details,
        @Nullable String resource) {

    public Product {
        machines = Collections.unmodifiableSet(new LinkedHashSet<>(machines));
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    public Product(String id, BigDecimal unitTime) {
        this(id, unitTime, Set.of(), Map.of(), null);
    }

    /** The same product, made with a mold or tool. */
    public Product withResource(String name) {
        return new Product(id, unitTime, machines, details, name);
    }
}
