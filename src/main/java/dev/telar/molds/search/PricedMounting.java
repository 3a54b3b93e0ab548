package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import dev.telar.search.Threads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The default search. Each thread anneals the mounts of its own flow, over the pairs that the {@link Prices} favour,
 * and after each batch turns a flow into whole quantities. Where rounding loses much, as with a few large pieces, that
 * second stage gets as much work as the first.
 */
public final class PricedMounting {

    /**
     * What a config can set.
     *
     * @param hot the first temperature, as a share of what a mounted mold earns
     * @param cold the last
     * @param shortlist the share of an hour's price that a pair must earn to be considered
     */
    public record Tuning(double hot, double cold, double shortlist) {}

    private static final int MAX_MOVES = 20_000;
    private static final int MOVES_PER_PAIR = 100;
    private static final int FEW_PAIRS = 100;
    private static final double MUCH_LOSS = 0.0005;

    private final Tuning tuning;
    private final List<Worker> workers = new ArrayList<>();
    private final int moves;
    private long bound;

    public PricedMounting(
            Allocation start, Prices prices, Tuning tuning, int threads, long seed, BooleanSupplier stop) {
        Plant plant = start.plant;
        this.tuning = tuning;
        moves = (int) Math.min(MAX_MOVES, (long) MOVES_PER_PAIR * plant.pairs);
        CandidatePairs pairs = plant.pairs <= FEW_PAIRS
                ? CandidatePairs.all(plant)
                : CandidatePairs.priced(plant, prices, tuning.shortlist());
        FastRandom seeds = new FastRandom(seed);
        for (int i = 0; i < threads; i++) {
            workers.add(new Worker(start, prices, pairs, new FastRandom(seeds.nextLong()), stop));
        }
        bound = prices.bound();
        if (MountEnumeration.isSmall(plant)) {
            bound = Math.min(bound, MountEnumeration.run(plant, workers.get(0).whole));
        }
    }

    /** No plan has a higher value. */
    public long bound() {
        return bound;
    }

    public Allocation best() {
        return workers.stream()
                .map(worker -> worker.whole.best())
                .max(Comparator.comparingLong(Allocation::value))
                .orElseThrow();
    }

    /** Runs one batch on every thread, when this share of the budget is used. Returns the mounts that it tried. */
    public long run(double progress, Threads threads) {
        double temperature = tuning.hot() * StrictMath.pow(tuning.cold() / tuning.hot(), progress);
        threads.runAll(workers.stream()
                .<Runnable>map(worker -> () -> worker.run(moves, temperature))
                .toList());
        return (long) moves * workers.size();
    }

    /** One thread's search. */
    private static final class Worker {

        private final FlowAnnealer mounts;
        private final WholeAnnealer whole;
        private final FastRandom random;
        private final BooleanSupplier stop;

        Worker(Allocation start, Prices prices, CandidatePairs pairs, FastRandom random, BooleanSupplier stop) {
            this.random = random;
            this.stop = stop;
            mounts = new FlowAnnealer(start, prices, pairs, random, stop);
            whole = new WholeAnnealer(start, random);
            whole.startFrom(mounts.best());
        }

        void run(int moves, double temperature) {
            if (mounts.anneal(moves, temperature)) {
                whole.startFrom(mounts.best());
            } else if (random.nextBoolean()) {
                whole.startFrom(mounts.current());
            } else {
                whole.startFrom(whole.best());
            }
            boolean coarse =
                    whole.best().value() < (1 - MUCH_LOSS) * mounts.best().value();
            whole.anneal(coarse ? moves / 2 : moves / 50, stop);
        }
    }
}
