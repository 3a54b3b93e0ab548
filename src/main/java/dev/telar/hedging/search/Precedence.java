package dev.telar.hedging.search;

import dev.telar.search.Sorted;
import java.util.function.BooleanSupplier;

/**
 * The precedence rule: a part precedes another if neither its cost nor its cost x demand is lower. Equal parts keep the
 * file's order. The rule is tested against the unrestricted optimum, but not proven.
 */
final class Precedence {

    private Precedence() {}

    /**
     * Returns the parts by falling cost, and then by falling cost x demand. In this order, a part precedes exactly
     * those later parts whose cost x demand is no higher.
     */
    static int[] topologicalOrder(Parts parts) {
        return Sorted.by(parts.sortedDescending(parts.weightedDemand), part -> -parts.cost[part]);
    }

    /** Counts, for each part, the parts that it precedes with no other part between them. */
    static double[] immediateSuccessors(Parts parts, BooleanSupplier stop) {
        int[] partOf = topologicalOrder(parts);
        double[] counts = new double[parts.count];
        for (int i = 0; i < partOf.length && !stop.getAsBoolean(); i++) {
            double highest = -1;
            for (int k = i + 1; k < partOf.length; k++) {
                double weightedDemand = parts.weightedDemand[partOf[k]];
                if (weightedDemand <= parts.weightedDemand[partOf[i]] && weightedDemand > highest) {
                    highest = weightedDemand;
                    counts[partOf[i]]++;
                }
            }
        }
        return counts;
    }
}
