package dev.telar.parallel.search.pricing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.SetupTimes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The least setup that can come before a product, which is what the lower bounds know of setups. */
public final class EntrySetups {

    private final Instance instance;
    private final int[] jobsOfProduct;
    /** By machine and product: the least setup from another free job's product. */
    private final long[][] fromOther;

    private final boolean known;

    EntrySetups(Instance instance) {
        this.instance = instance;
        known = Arrays.stream(instance.setups).anyMatch(SetupTimes::isReadable);
        jobsOfProduct = new int[instance.problem.setupRule().jobProducts()];
        for (int job : instance.freeJobs) {
            jobsOfProduct[instance.product[job]]++;
        }
        Map<SetupTimes, long[]> shared = new HashMap<>();
        fromOther = Arrays.stream(instance.setups)
                .map(times -> shared.computeIfAbsent(times, this::leastFromOther))
                .toArray(long[][]::new);
    }

    /** Whether the job is the only one of its product, so that any job before it means a changeover. */
    boolean isAlone(int job) {
        return jobsOfProduct[instance.product[job]] == 1 && known;
    }

    /** The least setup if the job is the first of its product on the machine, but not the machine's first. */
    public long afterJob(int job, int machine) {
        return fromOther[machine][instance.product[job]];
    }

    /** The setup if the job is the first free one on the machine. */
    long asFirst(int job, int machine) {
        return instance.setups[machine].between(instance.start[machine].product, instance.product[job]);
    }

    /** The least setup that the machine must have done by the time it starts the job. */
    public long least(int job, int machine) {
        return Math.min(afterJob(job, machine), asFirst(job, machine));
    }

    /** By product: the least setup from another. Where there are too many pairs to read, a lower estimate of it. */
    private long[] leastFromOther(SetupTimes times) {
        long[] least = new long[jobsOfProduct.length];
        Arrays.setAll(least, to -> times.isReadable() ? times.longest() : times.shortestInto(to));
        for (int from = 0; times.isReadable() && from < least.length; from++) {
            for (int to = 0; jobsOfProduct[from] > 0 && to < least.length; to++) {
                least[to] = from == to ? least[to] : Math.min(least[to], times.between(from, to));
            }
        }
        return least;
    }
}
