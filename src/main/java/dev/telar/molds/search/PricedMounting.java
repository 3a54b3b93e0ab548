package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import dev.telar.search.Threads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The default search. Each thread runs its own {@link MountAnnealer} over the pairs that the {@link LagrangianPrices}
 * select. After each batch of moves, a {@link IntegerRoundingSearch} turns a flow into integer quantities. When a share
 * p of the budget is used, the relative temperature is start x (end / start)^p.
 */
public final class PricedMounting {

    /**
     * The properties that a config can set.
     *
     * @param startTemperature the first temperature, as a share of the mean value that a mounted mold makes
     * @param endTemperature the last temperature, in the same unit
     * @param shortlist the share of a machine's price that a pair must earn in an hour to be a candidate
     */
    public record Tuning(double startTemperature, double endTemperature, double shortlist) {}

    private static final int MAX_MOVES = 20_000;
    private static final int MOVES_PER_PAIR = 100;
    /** With no more pairs than this, all of them are candidates. */
    private static final int FEW_PAIRS = 100;
    /**
     * If rounding loses more than this share of the value, as it does with a few large pieces, the integer search gets
     * 25 times as many moves.
     */
    private static final double MAX_ROUNDING_LOSS = 0.0005;

    private final Tuning tuning;
    private final List<Worker> workers = new ArrayList<>();
    private final int moves;
    private long bound;

    public PricedMounting(
            Allocation start, LagrangianPrices prices, Tuning tuning, int threads, long seed, BooleanSupplier stop) {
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
            bound = Math.min(bound, MountEnumeration.run(plant, workers.get(0).rounding));
        }
    }

    /** An upper bound on the value of any plan. */
    public long bound() {
        return bound;
    }

    public Allocation best() {
        return workers.stream()
                .map(worker -> worker.rounding.best())
                .max(Comparator.comparingLong(Allocation::value))
                .orElseThrow();
    }

    /**
     * Runs one batch on every thread, and returns the number of moves. {@code progress} is the used share of the
     * budget.
     */
    public long run(double progress, Threads threads) {
        double temperature = tuning.startTemperature()
                * StrictMath.pow(tuning.endTemperature() / tuning.startTemperature(), progress);
        threads.runAll(workers.stream()
                .<Runnable>map(worker -> () -> worker.run(moves, temperature))
                .toList());
        return (long) moves * workers.size();
    }

    /** One thread's search. */
    private static final class Worker {

        private final MountAnnealer mounts;
        private final IntegerRoundingSearch rounding;
        private final FastRandom random;
        private final BooleanSupplier stop;

        Worker(
                Allocation start,
                LagrangianPrices prices,
                CandidatePairs pairs,
                FastRandom random,
                BooleanSupplier stop) {
            this.random = random;
            this.stop = stop;
            mounts = new MountAnnealer(start, prices, pairs, random, stop);
            rounding = new IntegerRoundingSearch(start, random);
            rounding.startFrom(mounts.best());
        }

        void run(int moves, double temperature) {
            if (mounts.anneal(moves, temperature)) {
                rounding.startFrom(mounts.best());
            } else if (random.nextBoolean()) {
                rounding.startFrom(mounts.current());
            } else {
                rounding.startFrom(rounding.best());
            }
            boolean lossIsLarge = rounding.best().value()
                    < (1 - MAX_ROUNDING_LOSS) * mounts.best().value();
            rounding.anneal(lossIsLarge ? moves / 2 : moves / 50, stop);
        }
    }
}
