package dev.telar.hedging.search;

import dev.telar.search.Sorted;
import java.math.MathContext;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ordering rules H1 to H7 of Corominas, Pastor and Sánchez. Ties keep the file's order. */
public final class Heuristics {

    private Heuristics() {}

    /** Sorts by falling demand. */
    public static int[] h1(Parts parts) {
        return parts.sortedDescending(parts.demand);
    }

    /** Sorts by falling cost. */
    public static int[] h2(Parts parts) {
        return parts.sortedDescending(parts.cost);
    }

    /** Sorts by falling cost x demand. */
    public static int[] h3(Parts parts) {
        return parts.sortedDescending(parts.weightedDemand);
    }

    /** Gives each priority in turn to the part that would cost least there. */
    public static int[] h4(Parts parts, BooleanSupplier stop) {
        return stepwise(parts, false, stop);
    }

    /** Sorts by falling demand / cost. A part that costs nothing comes first. */
    public static int[] h5(Parts parts) {
        double[] ratio = parts.problem().parts().stream()
                .mapToDouble(part -> part.cost().signum() == 0
                        ? Double.MAX_VALUE
                        : part.demand()
                                .divide(part.cost(), MathContext.DECIMAL64)
                                .stripTrailingZeros()
                                .doubleValue())
                .toArray();
        return parts.sortedDescending(ratio);
    }

    /** Sorts by falling number of immediate successors under the {@link Precedence} rule, and then as H3 does. */
    public static int[] h6(Parts parts, BooleanSupplier stop) {
        double[] successors = Precedence.immediateSuccessors(parts, stop);
        return Sorted.by(h3(parts), part -> -successors[part]);
    }

    /** Gives each priority in turn to the first part of the pair that would cost least there. */
    public static int[] h7(Parts parts, BooleanSupplier stop) {
        return stepwise(parts, true, stop);
    }

    /** Returns the best of H2, H3 and H6, as the paper advises. */
    public static int[] h236(Parts parts, BooleanSupplier stop) {
        return Stream.of(h2(parts), h3(parts), h6(parts, stop))
                .min(Comparator.comparingLong(parts::cost))
                .orElseThrow();
    }

    private static int[] stepwise(Parts parts, boolean inPairs, BooleanSupplier stop) {
        int[] order = IntStream.range(0, parts.count).toArray();
        double[] alone = new double[parts.count];
        long before = 0;
        for (int position = 0; position < order.length - 1 && !stop.getAsBoolean(); position++) {
            int chosen = position;
            for (int i = position; i < order.length; i++) {
                alone[i] = parts.realCost(order[i], before);
                chosen = alone[i] < alone[chosen] ? i : chosen;
            }
            chosen = inPairs ? firstOfBestPair(parts, order, position, before, alone, chosen, stop) : chosen;
            int part = order[chosen];
            System.arraycopy(order, position, order, position + 1, chosen - position);
            order[position] = part;
            before += parts.load(part);
        }
        return order;
    }

    /**
     * A part costs at least as much in second place as in first. So a pair is skipped if the costs of its parts in
     * first place, {@code alone}, already add up to the best found. The cheapest part is tried first.
     */
    private static int firstOfBestPair(
            Parts parts, int[] order, int from, long before, double[] alone, int cheapest, BooleanSupplier stop) {
        int best = cheapest;
        double least = Double.POSITIVE_INFINITY;
        for (int i = from - 1; i < order.length && (i % 256 != 255 || !stop.getAsBoolean()); i++) {
            int first = i < from ? cheapest : i;
            long between = before + parts.load(order[first]);
            for (int second = from; second < order.length && alone[first] + alone[cheapest] < least; second++) {
                if (second != first && alone[first] + alone[second] < least) {
                    double cost = alone[first] + parts.realCost(order[second], between);
                    best = cost < least ? first : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best;
    }
}
