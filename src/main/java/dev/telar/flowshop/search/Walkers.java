package dev.telar.flowshop.search;

import dev.telar.search.FastRandom;
import java.util.List;
import java.util.function.LongFunction;

/**
 * A local search on every thread. Each walks by itself, and from time to time those that have fallen behind go on from
 * the incumbent.
 */
public final class Walkers implements Batches {

    private static final int MEETINGS = 4;

    private final Context context;
    private final List<Walker> walkers;
    private int meetings = -1;
    private long lastCost;

    private Walkers(Context context, LongFunction<Walker> walker) {
        this.context = context;
        walkers = new FastRandom(context.seed())
                .longs(context.threadCount())
                .mapToObj(walker)
                .toList();
    }

    /** {@link IteratedGreedy} that takes out so many jobs, with this factor on its temperature. */
    public static Walkers greedy(Context context, int removals, double temperature) {
        return new Walkers(context, seed -> new IteratedGreedy(context.shop(), removals, temperature, seed));
    }

    /** {@link FlowTimeAnnealing}. */
    static Walkers annealing(Context context) {
        return new Walkers(context, seed -> new FlowTimeAnnealing(context.shop(), seed));
    }

    @Override
    public void run(double progress) {
        Incumbent incumbent = context.incumbent();
        boolean beatenElsewhere = meetings < 0 || incumbent.cost() < lastCost;
        if (beatenElsewhere || (int) (progress * MEETINGS) > meetings) {
            meetings = (int) (progress * MEETINGS);
            walkers.stream()
                    .filter(walker -> beatenElsewhere || context.shop().cost(walker.best()) > incumbent.cost())
                    .forEach(walker -> walker.restartFrom(incumbent.order()));
        }
        context.threads()
                .runAll(walkers.stream()
                        .<Runnable>map(walker -> () -> walker.walk(WORK, progress, context.stop()))
                        .toList());
        walkers.forEach(walker -> incumbent.offer(walker.best()));
        lastCost = incumbent.cost();
    }

    @Override
    public long tried() {
        return walkers.stream().mapToLong(Walker::tried).sum();
    }
}
