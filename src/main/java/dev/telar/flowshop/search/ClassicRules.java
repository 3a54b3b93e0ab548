package dev.telar.flowshop.search;

import dev.telar.search.Sorted;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The baselines of Salamanca, Ortiz and López (2009), each of which sorts the jobs. Ties keep the file's order. */
public final class ClassicRules {

    private ClassicRules() {}

    /** Shortest total time first. */
    public static int[] spt(Shop shop) {
        return Sorted.by(shop.fileOrder(), job -> total(shop, job));
    }

    /** Longest total time first. */
    public static int[] lpt(Shop shop) {
        return Sorted.by(shop.fileOrder(), job -> -total(shop, job));
    }

    /** Palmer (1965): by falling slope, the sum over machines i = 1..m of (2i - m - 1) x time. */
    public static int[] palmer(Shop shop) {
        return Sorted.by(
                shop.fileOrder(),
                job -> IntStream.range(0, shop.machines)
                        .mapToDouble(i -> (shop.machines - 1.0 - 2 * i) * shop.problem.ticks(job, i))
                        .reduce(0, Double::sum));
    }

    /**
     * Campbell, Dudek and Smith (1970): for each k below m, Johnson's rule on the first k and the last k machines as
     * two; the best of those orders, or of those before a stop.
     */
    public static int[] cds(Shop shop, BooleanSupplier stop) {
        double[] first = new double[shop.jobs];
        double[] second = new double[shop.jobs];
        int[] best = shop.fileOrder();
        long least = Long.MAX_VALUE;
        for (int k = 1; k < shop.machines && (k == 1 || !stop.getAsBoolean()); k++) {
            for (int job = 0; job < shop.jobs; job++) {
                first[job] += (double) shop.problem.ticks(job, k - 1);
                second[job] += (double) shop.problem.ticks(job, shop.machines - k);
            }
            int[] order = johnson(shop, first, second);
            long cost = shop.cost(order);
            if (cost < least) {
                least = cost;
                best = order;
            }
        }
        return best;
    }

    /** First the jobs that are quicker on the first machine, by rising time there; then the rest, by falling second. */
    private static int[] johnson(Shop shop, double[] first, double[] second) {
        IntPredicate leads = job -> first[job] < second[job];
        int[] byTime = Sorted.by(shop.fileOrder(), job -> leads.test(job) ? first[job] : -second[job]);
        return Sorted.by(byTime, job -> leads.test(job) ? 0 : 1);
    }

    private static double total(Shop shop, int job) {
        return (double) IntStream.range(0, shop.machines)
                .mapToLong(machine -> shop.problem.ticks(job, machine))
                .sum();
    }
}
