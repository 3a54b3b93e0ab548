package dev.telar.parallel.search.bounds;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.pricing.EntrySetups;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The least setup time of the free jobs. Each product is changed to at least once, either from another product or as a
 * machine's first, and each machine has only one first.
 */
final class SetupBound {

    private SetupBound() {}

    static long of(Instance instance, EntrySetups entries) {
        int products = instance.problem.setupRule().jobProducts();
        long[] afterJob = new long[products];
        long[] anyhow = new long[products];
        Arrays.fill(afterJob, Long.MAX_VALUE);
        Arrays.fill(anyhow, Long.MAX_VALUE);
        for (int job : instance.freeJobs) {
            int product = instance.product[job];
            for (int k = 0; k < instance.machines; k++) {
                if (instance.durations.canRun(job, k)) {
                    afterJob[product] = Math.min(afterJob[product], entries.afterJob(job, k));
                    anyhow[product] = Math.min(anyhow[product], entries.least(job, k));
                }
            }
        }
        int[] made = IntStream.range(0, products)
                .filter(p -> afterJob[p] != Long.MAX_VALUE)
                .toArray();
        long savedByFirsts = Arrays.stream(made)
                .mapToLong(p -> anyhow[p] - afterJob[p])
                .sorted()
                .limit(instance.machines)
                .sum();
        return Arrays.stream(made).mapToLong(p -> afterJob[p]).sum() + savedByFirsts;
    }
}
