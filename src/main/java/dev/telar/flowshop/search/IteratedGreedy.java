package dev.telar.flowshop.search;

import java.util.function.BooleanSupplier;

/**
 * Iterated greedy (Ruiz and Stützle, 2007), with local search on the partial sequence (Dubois-Lacoste, Pagnozzi and
 * Stützle, 2017). An iteration removes a few random jobs, improves the rest by insertion moves, reinserts each job at
 * its best position, and improves the result again.
 *
 * <p>A result that costs D more than the current sequence is accepted with probability exp(-D / T), where
 *
 * <pre>T = f x P / 10 x (wC + wF x n / 4)</pre>
 *
 * <p>f is the temperature factor, P is the mean processing time, and wC and wF are the weights of makespan and flow
 * time. For the makespan alone the bracket is 1.
 */
final class IteratedGreedy extends LocalSearch<Sequence> {

    /** With thousands of jobs a descent is cut short, so that a batch takes seconds at most. */
    private static final long MAX_DESCENT_WORK = 25 * IncumbentSearch.BATCH_WORK;

    private static final long WORK_BETWEEN_STOP_CHECKS = 1_000_000;

    private final double temperature;
    private final int[] removed;
    private final int[] jobsToTry;
    private int[] current = {};
    private long currentCost;

    IteratedGreedy(Shop shop, int removals, double temperatureFactor, long seed) {
        super(Sequence.of(shop), seed);
        temperature =
                temperatureFactor * shop.meanTime() / 10 * (shop.makespanWeight + shop.flowWeight * shop.jobs / 4.0);
        removed = new int[Math.min(removals, shop.jobs)];
        jobsToTry = new int[shop.jobs];
    }

    @Override
    void restartFrom(int[] order) {
        super.restartFrom(order);
        current = order;
        currentCost = bestCost;
    }

    @Override
    void search(long work, double progress, BooleanSupplier stop) {
        for (long end = sequence.work + work; sequence.work < end && !stop.getAsBoolean(); ) {
            sequence.load(current);
            for (int i = 0; i < removed.length; i++) {
                removed[i] = sequence.remove(random.nextInt(sequence.size()));
            }
            descend(stop);
            for (int job : removed) {
                if (stop.getAsBoolean()) {
                    return;
                }
                sequence.insertAtBest(job);
            }
            long cost = descend(stop);
            if (cost - currentCost <= temperature * random.nextExponential()) {
                current = sequence.toArray();
                currentCost = cost;
                best = cost < bestCost ? current : best;
                bestCost = Math.min(bestCost, cost);
            }
        }
    }

    /** Moves each job in turn to its best position until no move improves, and returns the cost. */
    private long descend(BooleanSupplier stop) {
        int size = sequence.size();
        long cost = sequence.cost();
        long nextCheck = sequence.work;
        long end = sequence.work + MAX_DESCENT_WORK;
        // Jobs are tried in sequence order, so that most heads and tails stay valid from one job to the next.
        sequence.copyTo(jobsToTry, 0, size);
        for (int i = random.nextInt(size), failures = 0; failures < size; i = i + 1 == size ? 0 : i + 1) {
            sequence.insertAtBest(sequence.remove(sequence.positionOf(jobsToTry[i])));
            failures = sequence.costOfLastInsertion < cost ? 0 : failures + 1;
            cost = sequence.costOfLastInsertion;
            if (sequence.work > nextCheck) {
                if (sequence.work > end || stop.getAsBoolean()) {
                    break;
                }
                nextCheck = sequence.work + WORK_BETWEEN_STOP_CHECKS;
            }
        }
        return cost;
    }
}
