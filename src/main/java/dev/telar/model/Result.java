package dev.telar.model;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * A checked plan, and how far from the best possible it can be.
 *
 * @param bound a value of the objective that no plan can beat
 * @param optimal whether the plan is proven to have the best objective
 */
public record Result(Plan plan, Verdict verdict, BigDecimal bound, boolean optimal, Origin origin) {

    /** How a plan came about. */
    public record Origin(String config, long seed, int threads, Duration elapsed) {}

    public BigDecimal objective() {
        return verdict.objective();
    }

    /** The distance to the bound, as a share of the larger of the objective and the bound. */
    public double gap() {
        BigDecimal scale = objective().abs().max(bound.abs());
        return scale.signum() == 0 ? 0 : objective().subtract(bound).abs().doubleValue() / scale.doubleValue();
    }
}
