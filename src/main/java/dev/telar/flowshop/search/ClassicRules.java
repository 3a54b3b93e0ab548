package dev.telar.flowshop.search;

import dev.telar.search.Sorted;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The sorting rules that Salamanca, Ortiz and López (2009) use as baselines. Ties keep the file's order. */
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

    /** Palmer (1965) sorts by falling slope index, which for job j is the sum over i = 1..m of (2i - m - 1) p[i][j]. */
    public static int[] palmer(Shop shop) {
        return Sorted.by(
                shop.fileOrder(),
                job -> IntStream.range(0, shop.machines)
                        .mapToDouble(i -> (shop.machines - 1.0 - 2 * i) * shop.problem.ticks(job, i))
                        .reduce(0, Double::sum));
    }

    /**
     * Campbell, Dudek and Smith (1970). For each k from 1 to m - 1, the first k and the last k machines are summed into
     * two, and Johnson's rule orders the jobs. Returns the best of those orders, or the best so far if stopped.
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

    /**
     * Johnson's rule (1954). The jobs that are shorter on the first machine come first, by rising time on it. The
     * others follow, by falling time on the second machine.
     */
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
