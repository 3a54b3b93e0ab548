package dev.telar.parallel.model;

import dev.telar.model.TermWeights;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An order. Make one with {@link #named}.
 *
 * @param product what setups and efficiencies go by; a job without one is its own, and this is its id
 * @param duration the time for the whole order at speed 1, any {@code quantityDone} included, in the problem's unit
 * @param quantity what is still to be made
 * @param release the earliest start, never before 0
 * @param machine the machine that the job is tied to
 * @param position the job's fixed place, from 1, at the head of that machine's queue
 * @param minLot the least quantity of a lot, if the job may be split over machines
 * @param setup the ticks of setup that the job needs whatever runs before it
 * @param quantityDone what has been made already, beside {@code quantity}
 * @param details the planner's own columns, such as the customer or a colour that setups go by
 * @param resource the mold or tool that is mounted for it, in place of its product's
 */
public record Job(
        String id,
        String product,
        @Nullable BigDecimal duration,
        @Nullable BigDecimal quantity,
        long release,
        @Nullable Long due,
        BigDecimal weight,
        @Nullable String machine,
        @Nullable Integer position,
        @Nullable BigDecimal minLot,
        long setup,
        BigDecimal quantityDone,
        Map<String, String> details,
        @Nullable String resource) {

    public Job {
        release = Math.max(0, release);
        weight = TermWeights.rounded(weight);
        details = details.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    /** A job with no setup of its own, nothing done and no details. */
    public Job(
            String id,
            String product,
            @Nullable BigDecimal duration,
            @Nullable BigDecimal quantity,
            long release,
            @Nullable Long due,
            BigDecimal weight,
            @Nullable String machine,
            @Nullable Integer position,
            @Nullable BigDecimal minLot) {
        this(
                id,
                product,
                duration,
                quantity,
                release,
                due,
                weight,
                machine,
                position,
                minLot,
                0,
                BigDecimal.ZERO,
                Map.of(),
                null);
    }

    public static Builder named(String id) {
        return new Builder(id);
    }

    /** Sets a job's optional columns; null leaves one unset. */
    public static final class Builder {

        private final String id;
        private @Nullable String product;
        private @Nullable BigDecimal duration;
        private @Nullable BigDecimal quantity;
        private long release;
        private @Nullable Long due;
        private BigDecimal weight = BigDecimal.ONE;
        private @Nullable String machine;
        private @Nullable Integer position;
        private @Nullable BigDecimal minLot;
        private long setup;
        private BigDecimal quantityDone = BigDecimal.ZERO;
        private Map<String, String> details = Map.of();
        private @Nullable String resource;

        private Builder(String id) {
            this.id = id;
        }

        public Builder product(@Nullable String value) {
            product = value;
            return this;
        }

        public Builder duration(@Nullable BigDecimal units) {
            duration = units;
            return this;
        }

        public Builder quantity(@Nullable BigDecimal value) {
            quantity = value;
            return this;
        }

        public Builder release(long tick) {
            release = tick;
            return this;
        }

        public Builder due(@Nullable Long tick) {
            due = tick;
            return this;
        }

        public Builder weight(BigDecimal value) {
            weight = value;
            return this;
        }

        public Builder machine(@Nullable String value) {
            machine = value;
            return this;
        }

        public Builder position(@Nullable Integer value) {
            position = value;
            return this;
        }

        public Builder minLot(@Nullable BigDecimal value) {
            minLot = value;
            return this;
        }

        public Builder setup(long ticks) {
            setup = ticks;
            return this;
        }

        public Builder quantityDone(BigDecimal value) {
            quantityDone = value;
            return this;
        }

        public Builder details(Map<String, String> byHeader) {
            details = byHeader;
            return this;
        }

        public Builder resource(@Nullable String id) {
            resource = id;
            return this;
        }

        public Job build() {
            String ownProduct = product == null ? id : product;
            return new Job(
                    id,
                    ownProduct,
                    duration,
                    quantity,
                    release,
                    due,
                    weight,
                    machine,
                    position,
                    minLot,
                    setup,
                    quantityDone,
                    details,
                    resource);
        }
    }
}
