package dev.telar.hedging.search;

import dev.telar.search.Sorted;
import java.util.function.BooleanSupplier;

/**
 * The precedence rule: a part goes before another if neither its cost nor its cost x demand is lower. Equal parts keep
 * the file's order.
 */
final class Precedence {

    private Precedence() {}

    /**
     * The parts by falling cost. In this order a part precedes just those later ones whose weightedDemand is no higher.
     */
    static int[] topologicalOrder(Parts parts) {
        return Sorted.by(parts.sortedDescending(parts.weightedDemand), part -> -parts.cost[part]);
    }

    /** For each part, how many others it precedes with none between. */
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
