package dev.telar.parallel.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One machine, or one group of machines, on which a step of a route may run. The step takes (duration + quantity x
 * unitTime) / the machine's speed.
 *
 * @param job the job whose route this is; null if it is a product's
 * @param product the product whose jobs take this route, unless they have one of their own; null if it is a job's
 * @param step steps run in rising order
 * @param machine a machine or a group; a machine's own row comes before its group's
 * @param duration in the problem's unit, like {@code unitTime}
 * @param waiting the least wall-clock ticks between the end of the step before and the start of this one
 */
public record RouteStep(
        @Nullable String job,
        @Nullable String product,
        int step,
        String machine,
        BigDecimal duration,
        BigDecimal unitTime,
        long waiting) {

    /** A step of one job's route that takes a fixed time. */
    public static RouteStep ofJob(String job, int step, String machine, BigDecimal duration) {
        return new RouteStep(job, null, step, machine, duration, BigDecimal.ZERO, 0);
    }

    /** A step of a product's route that takes a time for each piece. */
    public static RouteStep ofProduct(String product, int step, String machine, BigDecimal unitTime) {
        return new RouteStep(null, product, step, machine, BigDecimal.ZERO, unitTime, 0);
    }

    /** The same step, which starts no sooner than so many ticks after the step before. */
    public RouteStep afterWaiting(long ticks) {
        return new RouteStep(job, product, step, machine, duration, unitTime, ticks);
    }
}
