package dev.telar.parallel.search.bounds;

import java.util.Arrays;

/** Isotonic regression by pooling adjacent violators (Ayer and others, 1955). */
final class Isotonic {

    private Isotonic() {}

    /** Changes the values, as little as it can in weighted squares, so that none is above the one before. */
    static void makeFalling(double[] values, double[] weights) {
        int[] starts = new int[values.length + 1];
        double[] means = new double[values.length];
        double[] totals = new double[values.length];
        int pools = 0;
        for (int i = 0; i < values.length; i++) {
            double mean = values[i];
            double total = weights[i];
            for (; pools > 0 && means[pools - 1] < mean; pools--) {
                mean = (mean * total + means[pools - 1] * totals[pools - 1]) / (total + totals[pools - 1]);
                total += totals[pools - 1];
            }
            means[pools] = mean;
            totals[pools] = total;
            starts[++pools] = i + 1;
        }
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(values, starts[pool], starts[pool + 1], means[pool]);
        }
    }
}
