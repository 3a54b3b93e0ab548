package dev.telar.hedging.search;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A lower bound that does not depend on the precedence rule. With the symbols of {@link Parts}, a part costs at least
 *
 * <pre>c d^2 gK / r^2 x (a / (u^2 v^2) + b / (u^3 v) + e / (u^2 v))</pre>
 *
 * <p>where a = gK, b = 2K min(g, K) and e = 2 max(0, K - g). Let t = d / v, and let M4 and M3 be the means of x^-4 and
 * x^-3 over the interval from v to u. The bracket then equals s4 M4 + s3 M3, with
 *
 * <pre>
 * s4 = 3 (a (1 + t) + b) / (3 + 3t + t^2)
 * s3 = 2e / (2 + t)
 * </pre>
 *
 * <p>Both fall as t rises, so they are least when the part comes last, where v is the slack. With those values, each
 * term is a fixed weight c d s times the integral of x^-4 or x^-3 over the part's interval. These functions grow along
 * the order, so each of the two sums is least when the parts are sorted by falling weight.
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

    /**
     * Returns the least value of one of the two sums. {@code share} gives s from t, and {@code mean} M from u and v.
     */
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
