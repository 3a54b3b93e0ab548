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
 * A hedging problem in arrays, and the cost of a part after a given demand.
 *
 * <p>The paper's equations take differences of nearly equal numbers. With K the effective capacity, g the capacity lost
 * to repairs, r the sum of the two rates, and u and v what is left of K before and after a part, they reduce to a sum
 * of positive terms:
 *
 * <pre>J = c d^2 gK / (r^2 u^2 v) x (gK / v + 2g (K - u) / u + 2K)</pre>
 *
 * <p>Demands add up as whole numbers of a small unit and each cost is rounded to a whole number, so no sum depends on
 * the order of its terms.
 */
public final class Parts {

    /** A good plan costs about ten to this power. */
    private static final int COST_DIGITS = 13;

    private static final int DEMAND_DIGITS = 18;

    final int count;
    final double[] demand;
    final double[] cost;
    /** Cost x demand, with exact ties. */
    final double[] weightedDemand;

    final double effective;
    final double lost;
    /** The effective capacity that no part needs. */
    final double slack;
    /** gK / r^2. */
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

    /** A part's demand, in the unit that {@link #cost(int, long)} counts in. */
    public long load(int part) {
        return load[part];
    }

    /** The scaled cost of a part, when those before it have this load. It stops far above any good plan's cost. */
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

    /** A scaled cost as users see it. */
    public BigDecimal objective(long scaled) {
        return Decimals.trimmed(BigDecimal.valueOf(scaled, costDecimals));
    }

    /** The scaled cost that is sure not to exceed that of a plan which costs this much. */
    long scaledLowerBound(double real) {
        return Math.max(0, (long) (real * scale * (1 - 1e-11)) - count);
    }

    double realCost(int part, long before) {
        double v = slack + (double) (totalLoad - before - load[part]) * unit;
        double u = v + demand[part];
        double sum = lost * (effective / v + 2 * (double) before * unit / u) + 2 * effective;
        return weightedDemand[part] * demand[part] * factor * sum / (u * u * v);
    }

    /** All parts by a falling key; ties keep the file's order. */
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
