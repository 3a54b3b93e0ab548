package dev.telar.hedging.search;

import dev.telar.search.Sorted;
import java.util.function.BooleanSupplier;

/**
 * The precedence rule: a part goes before another if neither its cost nor its cost x demand is lower. Equal parts keep
 * the file's order.
 */
final class Precedence {

    private Precedence() {}

    /** The parts by falling cost. In this order a part precedes just those later ones whose stake is no higher. */
    static int[] scanOrder(Parts parts) {
        return Sorted.by(parts.falling(parts.stake), part -> -parts.cost[part]);
    }

    /** For each part, how many others it precedes with none between. */
    static double[] immediateSuccessors(Parts parts, BooleanSupplier stop) {
        int[] scan = scanOrder(parts);
        double[] counts = new double[parts.count];
        for (int i = 0; i < scan.length && !stop.getAsBoolean(); i++) {
            double highest = -1;
            for (int k = i + 1; k < scan.length; k++) {
                double stake = parts.stake[scan[k]];
                if (stake <= parts.stake[scan[i]] && stake > highest) {
                    highest = stake;
                    counts[scan[i]]++;
                }
            }
        }
        return counts;
    }
}
