package dev.telar.hedging.search;

import dev.telar.hedging.model.FailingMachine;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Part;
import dev.telar.model.Decimals;
import dev.telar.search.Sorted;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A hedging problem compiled to arrays, with the cost of a part at a given priority.
 *
 * <p>The equations of Corominas, Pastor and Sánchez (see {@code HedgingFormulas}) subtract nearly equal numbers, which
 * loses precision near full load. They reduce to a sum of positive terms. The expected cost of a part is
 *
 * <pre>J = c d^2 gK / (r^2 u^2 v) x (gK / v + 2g (K - u) / u + 2K)</pre>
 *
 * <ul>
 *   <li>c is the part's cost coefficient and d its demand rate.
 *   <li>K is the effective capacity, and g is the capacity lost to repairs.
 *   <li>r is the failure rate plus the repair rate.
 *   <li>u is K less the demand of the parts of higher priority, and v = u - d.
 * </ul>
 *
 * <p>Demands are summed as whole numbers of a small unit, called <em>loads</em>. Each part's cost is scaled and rounded
 * to a whole number. So no sum depends on the order of its terms.
 */
public final class Parts {

    /** Costs are scaled so that a good plan costs about ten to this power. */
    private static final int COST_DIGITS = 13;

    private static final int DEMAND_DIGITS = 18;

    final int count;
    final double[] demand;
    final double[] cost;
    /** Cost x demand. It is multiplied in decimal, so that products that are equal stay equal as doubles. */
    final double[] weightedDemand;

    /** K in the formula. */
    final double effective;
    /** g in the formula. */
    final double lost;
    /** The effective capacity less the total demand. */
    final double slack;
    /** gK / r^2 in the formula. */
    final double factor;

    private final HedgingProblem problem;
    private final long[] load;
    private final long totalLoad;
    private final double unit;
    private final int costDecimals;
    private final double scale;
    private final long maxCost;

    public Parts(HedgingProblem problem) {
        this.problem = problem;
        List<Part> parts = problem.parts();
        FailingMachine machine = problem.machine();
        count = parts.size();
        demand = parts.stream().mapToDouble(part -> part.demand().doubleValue()).toArray();
        cost = parts.stream().mapToDouble(part -> part.cost().doubleValue()).toArray();
        weightedDemand = parts.stream()
                .mapToDouble(part ->
                        part.cost().multiply(part.demand()).stripTrailingZeros().doubleValue())
                .toArray();
        BigDecimal total = problem.totalDemand();
        effective = machine.effectiveCapacity().doubleValue();
        lost = machine.capacity().subtract(machine.effectiveCapacity()).doubleValue();
        slack = machine.effectiveCapacity().subtract(total).doubleValue();
        double rates = 1 / machine.meanTimeToFailure().doubleValue()
                + 1 / machine.meanTimeToRepair().doubleValue();
        factor = lost * effective / (rates * rates);

        int decimals = DEMAND_DIGITS - (total.precision() - total.scale());
        unit = BigDecimal.ONE.scaleByPowerOfTen(-decimals).doubleValue();
        load = parts.stream()
                .mapToLong(part -> part.demand().scaleByPowerOfTen(decimals).longValue())
                .toArray();
        totalLoad = Arrays.stream(load).sum();

        double good = Math.min(realCost(sortedDescending(weightedDemand)), realCost(sortedDescending(cost)));
        costDecimals = good == 0 ? 0 : COST_DIGITS - (int) Math.ceil(StrictMath.log10(good));
        scale = BigDecimal.ONE.scaleByPowerOfTen(costDecimals).doubleValue();
        maxCost = Long.MAX_VALUE / (2L * count + 2);
    }

    public HedgingProblem problem() {
        return problem;
    }

    public int count() {
        return count;
    }

    /** Returns a part's demand as a whole number, in the unit that {@link #cost(int, long)} expects. */
    public long load(int part) {
        return load[part];
    }

    /**
     * Returns a part's scaled cost when the parts of higher priority have the total load {@code before}. It is capped
     * far above the cost of any good plan, so that sums cannot overflow.
     */
    public long cost(int part, long before) {
        return Math.min(maxCost, (long) (realCost(part, before) * scale + 0.5));
    }

    public long cost(int[] order) {
        long total = 0;
        long before = 0;
        for (int part : order) {
            total += cost(part, before);
            before += load[part];
        }
        return total;
    }

    /** Converts a scaled cost to the objective that users see. */
    public BigDecimal objective(long scaled) {
        return Decimals.trimmed(BigDecimal.valueOf(scaled, costDecimals));
    }

    /** Scales a lower bound, less a margin for rounding, so that it is also a bound on scaled costs. */
    long scaledLowerBound(double real) {
        return Math.max(0, (long) (real * scale * (1 - 1e-11)) - count);
    }

    /** Returns J, neither scaled nor rounded. */
    double realCost(int part, long before) {
        double v = slack + (double) (totalLoad - before - load[part]) * unit;
        double u = v + demand[part];
        double sum = lost * (effective / v + 2 * (double) before * unit / u) + 2 * effective;
        return weightedDemand[part] * demand[part] * factor * sum / (u * u * v);
    }

    /** Returns all parts by falling key. Ties keep the file's order. */
    int[] sortedDescending(double[] key) {
        return Sorted.by(IntStream.range(0, count).toArray(), part -> -key[part]);
    }

    private double realCost(int[] order) {
        double total = 0;
        long before = 0;
        for (int part : order) {
            total += realCost(part, before);
            before += load[part];
        }
        return total;
    }
}
