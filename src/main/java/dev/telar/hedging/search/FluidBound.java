package dev.telar.hedging.search;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A lower bound that does not rest on the precedence rule. In the terms of {@link Parts}, a part costs at least
 *
 * <pre>c d^2 gK / r^2 x (a / (u^2 v^2) + b / (u^3 v) + e / (u^2 v))</pre>
 *
 * <p>with a = gK, b = 2K min(g, K) and e = 2 max(0, K - g). The first two terms are a share of the mean of x^-4 between
 * v and u, and the third of x^-3; each share is least when the part comes last. With those least shares, each sum is a
 * weight times an integral, and is least when the weights fall along the order.
 */
public final class FluidBound {

    private FluidBound() {}

    public static long of(Parts parts) {
        double a = parts.lost * parts.effective;
        double b = 2 * parts.effective * Math.min(parts.lost, parts.effective);
        double e = 2 * Math.max(0, parts.effective - parts.lost);
        double quartic = leastSum(
                parts,
                ratio -> 3 * (a * (1 + ratio) + b) / (3 + 3 * ratio + ratio * ratio),
                (u, v) -> (u * u + u * v + v * v) / (3 * u * u * u * v * v * v));
        double cubic = leastSum(parts, ratio -> 2 * e / (2 + ratio), (u, v) -> (u + v) / (2 * u * u * v * v));
        return parts.scaledLowerBound(parts.factor * (quartic + cubic));
    }

    /** The share is a function of demand / slack, and the mean one of u and v. */
    private static double leastSum(Parts parts, DoubleUnaryOperator share, DoubleBinaryOperator mean) {
        double[] weight = new double[parts.count];
        Arrays.setAll(
                weight, part -> parts.weightedDemand[part] * share.applyAsDouble(parts.demand[part] / parts.slack));
        int[] order = parts.sortedDescending(weight);
        double sum = 0;
        double after = parts.slack;
        for (int position = order.length - 1; position >= 0; position--) {
            double demand = parts.demand[order[position]];
            sum += weight[order[position]] * demand * mean.applyAsDouble(after + demand, after);
            after += demand;
        }
        return sum;
    }
}
