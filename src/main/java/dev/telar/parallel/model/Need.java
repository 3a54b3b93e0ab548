package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An amount of a resource that tasks hold. It applies to every task that matches each of job, product, step and machine
 * that is not null, and the amounts of several needs add up.
 *
 * @param machine a machine or a group
 */
public record Need(
        String resource,
        @Nullable String job,
        @Nullable String product,
        @Nullable Integer step,
        @Nullable String machine,
        BigDecimal amount,
        Use use) {

    /** When the resource is held, on the wall clock. */
    public enum Use {
        /** From the start of the setup to the end of the run, and while it stays on the machine: a mold. */
        MOUNTED,
        /** During the setup: a setter or a crane. */
        SETUP,
        /** During the run: operators or power. */
        RUN;

        /** The name in files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One of the resource, for every task. */
    public static Need of(String resource, Use use) {
        return new Need(resource, null, null, null, null, BigDecimal.ONE, use);
    }

    public Need forJob(String id) {
        return new Need(resource, id, product, step, machine, amount, use);
    }

    public Need forProduct(String id) {
        return new Need(resource, job, id, step, machine, amount, use);
    }

    public Need atStep(int number) {
        return new Need(resource, job, product, number, machine, amount, use);
    }

    public Need onMachine(String idOrGroup) {
        return new Need(resource, job, product, step, idOrGroup, amount, use);
    }

    public Need withAmount(BigDecimal value) {
        return new Need(resource, job, product, step, machine, value, use);
    }
}
