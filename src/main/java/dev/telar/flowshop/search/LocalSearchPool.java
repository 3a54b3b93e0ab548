package dev.telar.flowshop.search;

import dev.telar.search.FastRandom;
import java.util.List;
import java.util.function.LongFunction;

/**
 * Runs an independent local search on each thread. At each quarter of the budget, the searches that are behind restart
 * from the incumbent. All of them restart when another method has improved the incumbent.
 */
public final class LocalSearchPool extends IncumbentSearch {

    private static final int PERIODS = 4;

    private final List<LocalSearch<?>> searches;
    /** The period of the budget in which the searches were last synchronised, or -1 before the first batch. */
    private int period = -1;

    private long costAfterLastBatch;

    LocalSearchPool(Context context, LongFunction<LocalSearch<?>> searchOfSeed) {
        super(context);
        searches = new FastRandom(context.seed())
                .longs(context.threadCount())
                .mapToObj(searchOfSeed)
                .toList();
    }

    /** Returns a pool of {@link IteratedGreedy} searches. */
    public static LocalSearchPool iteratedGreedy(Context context, int removals, double temperatureFactor) {
        return new LocalSearchPool(
                context, seed -> new IteratedGreedy(context.shop(), removals, temperatureFactor, seed));
    }

    @Override
    public long runBatch(double progress) {
        boolean restartAll = period < 0 || incumbent.cost < costAfterLastBatch;
        if (restartAll || (int) (progress * PERIODS) > period) {
            period = (int) (progress * PERIODS);
            searches.stream()
                    .filter(search -> restartAll || search.bestCost > incumbent.cost)
                    .forEach(search -> search.restartFrom(incumbent.order));
        }
        searches.forEach(search -> search.sequence.tried = 0);
        context.threads()
                .runAll(searches.stream()
                        .<Runnable>map(search -> () -> search.search(BATCH_WORK, progress, context.stop()))
                        .toList());
        searches.forEach(search -> incumbent.offer(search.best));
        costAfterLastBatch = incumbent.cost;
        return searches.stream().mapToLong(search -> search.sequence.tried).sum();
    }
}
