package dev.telar.flowshop.search;

import dev.telar.search.Sorted;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The baselines of Salamanca, Ortiz and López (2009), each of which sorts the jobs. Ties keep the file's order. */
public final class ClassicRules {

    private ClassicRules() {}

    /** Shortest total time first. */
    public static int[] spt(Shop shop) {
        return Sorted.by(shop.fileOrder(), job -> ticks(shop, job, 0, shop.machines));
    }

    /** Longest total time first. */
    public static int[] lpt(Shop shop) {
        return Sorted.by(shop.fileOrder(), job -> -ticks(shop, job, 0, shop.machines));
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
     * two; the best of those orders.
     */
    public static int[] cds(Shop shop) {
        return IntStream.range(1, shop.machines)
                .mapToObj(k -> johnson(shop, k))
                .min(Comparator.comparingLong(shop::cost))
                .orElseGet(shop::fileOrder);
    }

    /** First the jobs that are quicker on the first machine, by rising time there; then the rest, by falling second. */
    private static int[] johnson(Shop shop, int k) {
        IntToDoubleFunction first = job -> ticks(shop, job, 0, k);
        IntToDoubleFunction second = job -> ticks(shop, job, shop.machines - k, shop.machines);
        IntPredicate leads = job -> first.applyAsDouble(job) < second.applyAsDouble(job);
        int[] byTime = Sorted.by(
                shop.fileOrder(), job -> leads.test(job) ? first.applyAsDouble(job) : -second.applyAsDouble(job));
        return Sorted.by(byTime, job -> leads.test(job) ? 0 : 1);
    }

    private static double ticks(Shop shop, int job, int from, int to) {
        return (double) IntStream.range(from, to)
                .mapToLong(machine -> shop.problem.ticks(job, machine))
                .sum();
    }
}
