package dev.telar.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A checked plan, and how far from the best possible it can be.
 *
 * @param bound a value of the objective that no valid plan can beat
 * @param optimal whether the plan is proven to have the best objective
 * @param history each better objective that the search found in a valid plan
 * @param changes what differs from the earlier plan; empty if there was none
 * @param infeasible whether it is proven that no plan keeps every rule
 */
public record Result(
        Plan plan,
        Verdict verdict,
        BigDecimal bound,
        boolean optimal,
        Origin origin,
        List<Sample> history,
        Map<Change, Integer> changes,
        boolean infeasible) {

    /** How a plan came about. */
    public record Origin(String config, long seed, int threads, Duration elapsed) {

        /** In place of a config, for a plan that was only checked. */
        public static final String CHECK = "check";
    }

    /** The best objective that had been found after the elapsed time. */
    public record Sample(Duration elapsed, BigDecimal objective) {}

    public Result {
        history = List.copyOf(history);
        changes = Collections.unmodifiableMap(new TreeMap<>(changes));
    }

    public Result(
            Plan plan,
            Verdict verdict,
            BigDecimal bound,
            boolean optimal,
            Origin origin,
            List<Sample> history,
            Map<Change, Integer> changes) {
        this(plan, verdict, bound, optimal, origin, history, changes, false);
    }

    public Result(Plan plan, Verdict verdict, BigDecimal bound, boolean optimal, Origin origin) {
        this(plan, verdict, bound, optimal, origin, List.of(), Map.of());
    }

    public Result withChanges(Map<Change, Integer> counts) {
        return new Result(plan, verdict, bound, optimal, origin, history, counts, infeasible);
    }

    public BigDecimal objective() {
        return verdict.objective();
    }

    /** The distance to the bound, as a share of the larger of the objective and the bound. */
    public double gap() {
        BigDecimal scale = objective().abs().max(bound.abs());
        return scale.signum() == 0 ? 0 : objective().subtract(bound).abs().doubleValue() / scale.doubleValue();
    }
}
