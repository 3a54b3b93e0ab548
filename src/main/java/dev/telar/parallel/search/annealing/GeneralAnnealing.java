package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.RandomEdits;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.FastRandom;
import dev.telar.search.Threads;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/**
 * Simulated annealing with no formula of its own: it makes {@link RandomEdits} and asks the {@link Schedule} for the
 * cost. So it keeps every rule that the schedule's timer does, and minimises any term. It is the slowest of the three
 * searches, and splits no job. Each thread anneals a plan of its own.
 */
final class GeneralAnnealing implements Annealing {

    /**
     * The first and the last temperature, as shares of the median change that a random edit makes to the starting
     * plan's cost.
     */
    private static final double HOT = 0.1;

    private static final double COLD = 0.001;

    private static final int SAMPLES = 200;

    /** An edit takes about as long as so many moves of the other searches, and rounds are shortened to match. */
    private static final int MOVES_PER_EDIT = 10;

    private final Threads threads;
    private final BooleanSupplier stop;
    private final CoolingProgress cooling;
    private final List<Chain> chains;
    private final double hottest;
    private final double coldest;

    GeneralAnnealing(Instance instance, Queues start, Tuning tuning, Threads threads, BooleanSupplier stop) {
        this.threads = threads;
        this.stop = stop;
        cooling = new CoolingProgress(instance.freeJobs.length, 1);
        chains = new FastRandom(tuning.seed())
                .longs(tuning.threads())
                .mapToObj(seed -> new Chain(instance, start, seed))
                .toList();
        double loss = chains.get(0).medianChange();
        hottest = tuning.startHeat() * HOT * loss;
        coldest = tuning.endHeat() * COLD * loss;
    }

    @Override
    public long runBatch(double budgetUsed) {
        int edits = cooling.round() / MOVES_PER_EDIT;
        double temperature = hottest * StrictMath.pow(coldest / hottest, cooling.advance(budgetUsed));
        threads.runAll(chains.stream()
                .<Runnable>map(chain -> () -> chain.anneal(edits, temperature))
                .toList());
        return (long) edits * chains.size();
    }

    @Override
    public Queues best() {
        return bestChain().best;
    }

    @Override
    public long bestCost() {
        return bestChain().bestCost;
    }

    private Chain bestChain() {
        return Collections.min(chains, Comparator.comparingLong(chain -> chain.bestCost));
    }

    /** One thread's Markov chain of plans. An edit that breaks a rule is never accepted. */
    private final class Chain {
        private final Schedule plan;
        private final int[] lots;
        private final FastRandom random;
        private Queues best;
        private long bestCost;

        Chain(Instance instance, Queues start, long seed) {
            plan = new Schedule(instance, start.withoutEmptyLots(), DualPricing.chooser(instance));
            lots = plan.lotsInQueues();
            random = new FastRandom(seed);
            best = start;
            bestCost = plan.cost();
        }

        double medianChange() {
            double[] losses = DoubleStream.generate(() -> {
                        double loss = Math.abs(tryEdit());
                        plan.edits().undo(plan);
                        return loss;
                    })
                    .limit(SAMPLES)
                    .filter(loss -> loss > 0 && Double.isFinite(loss))
                    .sorted()
                    .toArray();
            return losses.length == 0 ? 1 + Math.abs((double) bestCost) : losses[losses.length / 2];
        }

        void anneal(int edits, double temperature) {
            for (int edit = 0; edit < edits && !stop.getAsBoolean(); edit++) {
                if (tryEdit() > temperature * random.nextExponential()) {
                    plan.edits().undo(plan);
                } else if (plan.cost() < bestCost) {
                    best = plan.queues();
                    bestCost = plan.cost();
                }
            }
        }

        private double tryEdit() {
            long before = plan.cost();
            RandomEdits.makeOne(plan, lots, random);
            return plan.brokenRules() > 0 ? Double.POSITIVE_INFINITY : (double) (plan.cost() - before);
        }
    }
}
