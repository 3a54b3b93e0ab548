package dev.telar.flowshop.search;

import dev.telar.search.FastRandom;
import java.util.function.BooleanSupplier;

/**
 * Ruiz and Stützle (2007), with the search on the partial sequence of Dubois-Lacoste, Pagnozzi and Stützle (2017): take
 * out a few jobs, improve the rest by insertions, put them back, and improve again. A loss is accepted with probability
 * exp(-loss / T), where T is a factor x the mean time / 10.
 */
final class IteratedGreedy implements Walker {

    /** On thousands of jobs a descent is cut short, so that a batch stays a matter of seconds. */
    private static final long LONGEST_DESCENT = 25 * Batches.WORK;

    private static final long WORK_BETWEEN_LOOKS = 1_000_000;

    private final Sequence sequence;
    private final FastRandom random;
    private final int removals;
    private final double temperature;
    private final int[] removed;
    private final int[] turn;
    private int[] current = {};
    private int[] best = {};
    private long currentCost;
    private long bestCost;

    IteratedGreedy(Shop shop, int removals, double temperatureFactor, long seed) {
        sequence = Sequence.of(shop);
        random = new FastRandom(seed);
        this.removals = Math.min(removals, shop.jobs);
        temperature =
                temperatureFactor * shop.meanTime() / 10 * (shop.makespanWeight + shop.flowWeight * shop.jobs / 4.0);
        removed = new int[this.removals];
        turn = new int[shop.jobs];
    }

    @Override
    public void restartFrom(int[] order) {
        current = order;
        best = order;
        currentCost = sequence.shop.cost(order);
        bestCost = currentCost;
    }

    @Override
    public void walk(long work, double progress, BooleanSupplier stop) {
        for (long end = sequence.work + work; sequence.work < end && !stop.getAsBoolean(); ) {
            sequence.load(current);
            for (int i = 0; i < removals; i++) {
                removed[i] = sequence.remove(random.nextInt(sequence.size));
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

    @Override
    public long tried() {
        return sequence.tried;
    }

    @Override
    public int[] best() {
        return best;
    }

    /** Moves each job in turn to its best place until none gains, and returns the cost. */
    private long descend(BooleanSupplier stop) {
        int size = sequence.size;
        long cost = sequence.cost();
        long nextLook = sequence.work;
        long end = sequence.work + LONGEST_DESCENT;
        // Neighbours take their turns in a row, so most heads and tails still hold from the turn before.
        System.arraycopy(sequence.order, 0, turn, 0, size);
        for (int i = random.nextInt(size), fruitless = 0; fruitless < size; i = i + 1 == size ? 0 : i + 1) {
            sequence.insertAtBest(sequence.remove(sequence.positionOf(turn[i])));
            fruitless = sequence.costOfLastInsertion() < cost ? 0 : fruitless + 1;
            cost = sequence.costOfLastInsertion();
            if (sequence.work > nextLook) {
                if (sequence.work > end || stop.getAsBoolean()) {
                    break;
                }
                nextLook = sequence.work + WORK_BETWEEN_LOOKS;
            }
        }
        return cost;
    }
}
